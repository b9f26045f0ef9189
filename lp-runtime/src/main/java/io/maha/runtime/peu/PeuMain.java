package io.maha.runtime.peu;

import io.maha.control.PeuEnding;
import io.maha.control.PeuLaunch;
import io.maha.control.PeuServer;
import io.maha.control.Secret;
import io.maha.control.v1.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.security.Security;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * The PEU's process, the same in a pod and under the command. {@link PeuLaunch} is its contract.
 */
public final class PeuMain {
  /** How long an aborted engine gets to free its shared memory. */
  private static final Duration ABORT_PATIENCE = Duration.ofSeconds(2);

  /** How long a terminated PEU keeps a result that nobody has fetched. */
  private static final Duration RESULT_PATIENCE = Duration.ofSeconds(3);

  private final PeuLaunch launch;
  private final ControlledPeu peu;
  private volatile boolean exiting;

  private PeuMain(PeuLaunch launch) {
    this.launch = launch;
    // A parent process reports for its children.
    Consumer<String> log =
        launch.endsWithInput()
            ? line -> {}
            : line -> System.err.println(Instant.now() + " PEU " + launch.index() + " " + line);
    this.peu = new ControlledPeu(launch, log);
  }

  public static void main(String[] args) throws InterruptedException {
    // Peers' names appear late, and move between attempts.
    Security.setProperty("networkaddress.cache.negative.ttl", "0");
    Security.setProperty("networkaddress.cache.ttl", "1");
    PeuLaunch launch;
    try {
      launch = PeuLaunch.parse(List.of(args));
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(PeuEnding.EXIT_INVALID);
      return;
    }
    new PeuMain(launch).run();
  }

  private void run() throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::onSignal, "signal"));
    if (launch.endsWithInput()) {
      Daemons.start("input", this::releaseWhenInputEnds);
    }
    InetSocketAddress address =
        new InetSocketAddress(launch.bindAddress(), launch.self().controlPort());
    try (PeuServer unused = new PeuServer(address, Secret.RUN.read(System.getenv()), peu)) {
      Daemons.start("peu", () -> peu.run(System.getenv()));
      peu.awaitRelease();
      peu.abort("was released while it was running", ABORT_PATIENCE);
    } catch (IllegalArgumentException e) {
      peu.fail(Statuses.failure(Failure.Kind.INVALID, e));
    } catch (IOException e) {
      String message =
          "PEU " + launch.index() + " cannot listen on " + address + ": " + e.getMessage();
      peu.fail(Statuses.failure(Failure.Kind.INFRASTRUCTURE, new IOException(message)));
    }
    exiting = true;
    System.exit(PeuEnding.exitCode(peu.status()));
  }

  private void onSignal() {
    if (exiting) {
      return;
    }
    peu.terminate();
    try {
      if (!peu.awaitEnd(launch.timeouts().stop())) {
        peu.abort(
            "did not stop within " + launch.timeouts().stop().toSeconds() + " s", ABORT_PATIENCE);
      }
      if (peu.status().hasResult()) {
        peu.awaitRelease(RESULT_PATIENCE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // The only way to choose the exit code once a signal has begun the shutdown.
    Runtime.getRuntime().halt(PeuEnding.exitCode(peu.status()));
  }

  private void releaseWhenInputEnds() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe means the same as a closed one.
    }
    peu.release();
  }
}
