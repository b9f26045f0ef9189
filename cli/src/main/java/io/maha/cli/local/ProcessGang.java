package io.maha.cli.local;

import io.maha.control.PeuClient;
import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.runtime.peu.RunProgress;
import io.maha.runtime.peu.Statuses;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/**
 * Several PEUs as child processes. It follows PEU 0 through its control port, and the others
 * through their termination messages and exits.
 */
final class ProcessGang implements Gang {
  private static final Duration CALL_DEADLINE = Duration.ofSeconds(3);

  /** How long a sign of the end waits for a better one, such as the cause of a lost peer. */
  private static final long SETTLE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A call takes a core from an LP for milliseconds, and all the others wait for that one. */
  private static final long ASKING_NANOS = TimeUnit.SECONDS.toNanos(1);

  private static final long EXIT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final List<PeuProcess> processes = new ArrayList<>();
  private final PeuClient leader;
  private final Duration silenceLimit;
  private PeuStatus leaderStatus = PeuStatus.getDefaultInstance();
  private long lastHeard;
  private OptionalLong firstSign = OptionalLong.empty();
  private boolean stopping;

  ProcessGang(List<String> java, List<PeuLaunch> launches, Map<String, String> secrets) {
    try {
      for (PeuLaunch launch : launches) {
        processes.add(new PeuProcess(java, launch, secrets));
      }
    } catch (IOException e) {
      processes.forEach(PeuProcess::kill);
      throw new RunFailedException("start PEU " + processes.size(), e);
    }
    PeuLaunch first = launches.get(0);
    leader =
        new PeuClient(
            first.self().host(),
            first.self().controlPort(),
            first.attempt().number(),
            Secret.RUN.read(secrets),
            CALL_DEADLINE);
    silenceLimit = first.timeouts().connect();
    lastHeard = System.nanoTime();
  }

  @Override
  public Optional<Ending> await(Duration limit) throws InterruptedException {
    Thread.sleep(limit.toMillis());
    // Deaths first: a PEU writes its message before it exits, so none that has one seems killed.
    List<Optional<String>> deaths = processes.stream().map(PeuProcess::death).toList();
    List<Optional<PeuStatus>> lastWords = processes.stream().map(PeuProcess::lastWords).toList();
    boolean ending =
        deaths.stream().anyMatch(Optional::isPresent)
            || lastWords.stream().anyMatch(Optional::isPresent);
    if (ending || !hasMadeAStep() || System.nanoTime() - lastHeard > ASKING_NANOS) {
      askLeader();
    }
    List<Verdict.Evidence> evidence = new ArrayList<>();
    for (int peu = 0; peu < processes.size(); peu++) {
      PeuStatus status =
          peu == 0 ? leaderStatus : lastWords.get(peu).orElse(PeuStatus.getDefaultInstance());
      evidence.add(new Verdict.Evidence(status, deaths.get(peu)));
    }
    Optional<Verdict> verdict = Verdict.of(evidence, stopping);
    if (verdict.isPresent()) {
      boolean allDead = deaths.stream().allMatch(Optional::isPresent);
      return verdict
          .filter(found -> found.certain() || allDead || hasSettled())
          .map(Verdict::ending);
    }
    if (System.nanoTime() - lastHeard > silenceLimit.toNanos()) {
      String message = "PEU 0 has not answered for " + silenceLimit.toSeconds() + " s";
      return Optional.of(new Ending.Failed(Ending.Kind.TRANSIENT, message));
    }
    return Optional.empty();
  }

  @Override
  public RunProgress progress() {
    return Statuses.progress(leaderStatus);
  }

  /** By signal, which works before a PEU listens, and is what Ctrl-C has done already. */
  @Override
  public void stop() {
    stopping = true;
    processes.forEach(PeuProcess::terminate);
  }

  @Override
  public void close() {
    leader.close();
    try {
      if (leaderStatus.getPhase() == Phase.COMPLETE) {
        // An orderly exit lets profilers and the like write their files.
        processes.forEach(PeuProcess::release);
        awaitExits();
      }
      processes.forEach(PeuProcess::kill);
      awaitExits();
    } catch (InterruptedException e) {
      processes.forEach(PeuProcess::kill);
      Thread.currentThread().interrupt();
    }
  }

  private boolean hasMadeAStep() {
    return leaderStatus.getProgress().getStep() > leaderStatus.getProgress().getFirstStep();
  }

  private void askLeader() {
    try {
      leaderStatus = leader.status();
      lastHeard = System.nanoTime();
    } catch (IOException e) {
      leaderStatus = processes.get(0).lastWords().orElse(leaderStatus);
    }
  }

  private boolean hasSettled() {
    if (firstSign.isEmpty()) {
      firstSign = OptionalLong.of(System.nanoTime());
    }
    return System.nanoTime() - firstSign.getAsLong() > SETTLE_NANOS;
  }

  private void awaitExits() throws InterruptedException {
    long deadline = System.nanoTime() + EXIT_NANOS;
    for (PeuProcess process : processes) {
      process.awaitExit(deadline);
    }
  }
}
