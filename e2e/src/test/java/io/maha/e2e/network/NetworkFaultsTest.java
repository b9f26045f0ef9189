package io.maha.e2e.network;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.maha.control.PeuEnding;
import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.control.StoreLocation;
import io.maha.control.TerminationMessage;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two PEUs, started as a launcher starts them, in two namespaces with a faulty link between. */
class NetworkFaultsTest {
  private static final List<PeuLaunch.Peer> PEERS =
      List.of(
          new PeuLaunch.Peer("192.0.2.1", 7001, 7002, 7003),
          new PeuLaunch.Peer("192.0.2.2", 7001, 7002, 7003));
  private static final Duration PEER_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  @TempDir Path folder;
  private final List<Namespace> hosts = new ArrayList<>();
  private final List<Process> peus = new ArrayList<>();
  private int attempt;

  @BeforeEach
  void connectTwoHosts() throws Exception {
    hosts.add(new Namespace());
    hosts.add(new Namespace());
    Namespace.link(hosts.get(0), PEERS.get(0).host(), hosts.get(1), PEERS.get(1).host());
  }

  @AfterEach
  void removeThem() {
    peus.forEach(peu -> peu.destroyForcibly().onExit().join());
    hosts.forEach(Namespace::close);
  }

  @Test
  void twoPercentLossChangesNothing() throws Exception {
    writeSpec(300);
    start();
    PeuStatus clean = ending(0);
    release();

    for (Namespace host : hosts) {
      drop(host, "numgen random mod 100 < 2");
    }
    Files.move(folder.resolve("checkpoints"), folder.resolve("checkpoints of the clean run"));
    start();
    PeuStatus lossy = ending(0);

    assertThat(lossy.getPhase()).as(lossy::toString).isEqualTo(Phase.COMPLETE);
    assertThat(lossy.getResult().getDigest()).isEqualTo(undisturbedDigest());
    // Interactions and migrations are promised to repeat, and the byte count is not.
    assertThat(lossy.getProgress().toBuilder().clearNetworkBytes().build())
        .isEqualTo(clean.getProgress().toBuilder().clearNetworkBytes().build());
    assertThat(lossy.getProgress().getMigrations()).isPositive();
    for (Namespace host : hosts) {
      assertThat(host.run("nft", "list", "ruleset")).containsPattern("counter packets [1-9]\\d+ ");
    }
  }

  @Test
  void aPartitionFailsBothSidesClearlyAndTheNextAttemptRecovers() throws Exception {
    writeSpec(3000);
    start();
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10)).until(() -> rows() > 200);
    for (Namespace host : hosts) {
      drop(host, "");
    }

    for (int peu = 0; peu < 2; peu++) {
      Failure failure = ending(peu, PEER_TIMEOUT.multipliedBy(3)).getFailure();
      assertThat(failure.getKind()).as(failure::toString).isEqualTo(Failure.Kind.PEER_LOST);
      assertThat(failure.getMessage()).contains("PEU " + (1 - peu));
    }
    assertThat(release()).containsOnly(PeuEnding.EXIT_FAILED);

    for (Namespace host : hosts) {
      host.run("nft", "flush", "ruleset");
    }
    start();
    PeuStatus recovered = ending(0);
    assertThat(recovered.getProgress().getFirstStep())
        .as(recovered::toString)
        .isGreaterThanOrEqualTo(200);
    assertThat(recovered.getResult().getDigest()).isEqualTo(undisturbedDigest());
    assertThat(rows()).isEqualTo(3000);
    assertThat(release()).containsOnly(PeuEnding.EXIT_COMPLETE);
  }

  private void writeSpec(int steps) throws IOException {
    Files.writeString(
        folder.resolve("spec.yaml"),
        """
        spec:
          model:
            name: manet
            parameters: {entities: 2000, side: 4500, messageBytes: 64}
          steps: %d
          lpsPerPeu: 2
          placement: random
          migration: {heuristic: maha}
          checkpoint: {everySteps: 100}
        """
            .formatted(steps));
  }

  private String undisturbedDigest() throws Exception {
    String spec = folder.resolve("spec.yaml").toString();
    return LocalCommand.run(
            hosts.get(0), folder, spec, "--set=lpsPerPeu=1", "--out=" + folder.resolve("reference"))
        .digest();
  }

  /** Drops the packets that arrive over the link and meet the condition. */
  private static void drop(Namespace host, String condition) throws Exception {
    host.run(
        "nft",
        "add table ip faults; add chain ip faults input { type filter hook input priority 0; };"
            + " add rule ip faults input iifname wire "
            + condition
            + " counter drop");
  }

  private void start() throws IOException {
    attempt++;
    for (int index = 0; index < 2; index++) {
      PeuLaunch launch =
          new PeuLaunch(
              folder.resolve("spec.yaml"),
              new PeuLaunch.Attempt("faults", attempt, 0, Instant.now()),
              index,
              PEERS,
              PEERS.get(index).host(),
              new PeuLaunch.SharedMemory(folder.resolve("aeron-" + index), 32 << 20),
              new PeuLaunch.Timeouts(Duration.ofMinutes(2), PEER_TIMEOUT, PEER_TIMEOUT),
              new PeuLaunch.Checkpoints(
                  new StoreLocation.Directory(folder.resolve("checkpoints")), Duration.ZERO),
              folder.resolve("steps.csv"),
              terminationMessage(index),
              /* endsWithInput= */ true,
              /* exchange= */ null);
      List<String> command =
          new ArrayList<>(
              List.of(LocalCommand.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
      command.addAll(PeuLaunch.JVM_OPTIONS);
      command.addAll(List.of("-cp", LocalCommand.JAR.toString(), PeuLaunch.MAIN_CLASS));
      command.addAll(launch.arguments());
      ProcessBuilder builder =
          hosts.get(index).process(command).redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put(Secret.RUN.variable(), "secret");
      peus.add(builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start());
    }
  }

  /** Ends the attempt's processes, once both have ended their part, and gives their exit codes. */
  private List<Integer> release() throws Exception {
    ending(0);
    ending(1);
    List<Integer> codes = new ArrayList<>();
    for (Process peu : peus) {
      peu.getOutputStream().close();
      assertThat(peu.waitFor(60, SECONDS)).isTrue();
      codes.add(peu.exitValue());
    }
    peus.clear();
    return codes;
  }

  private PeuStatus ending(int peu) {
    return ending(peu, PATIENCE);
  }

  private PeuStatus ending(int peu, Duration limit) {
    Path file = terminationMessage(peu);
    return await()
        .atMost(limit)
        .until(
            () ->
                Files.exists(file)
                    ? TerminationMessage.parse(Files.readString(file))
                    : Optional.<PeuStatus>empty(),
            Optional::isPresent)
        .orElseThrow();
  }

  private Path terminationMessage(int peu) {
    return folder.resolve("ended-" + attempt + "-" + peu);
  }

  private long rows() throws IOException {
    Path csv = folder.resolve("steps.csv");
    return Files.exists(csv) ? Files.readString(csv).lines().count() - 1 : 0;
  }
}
