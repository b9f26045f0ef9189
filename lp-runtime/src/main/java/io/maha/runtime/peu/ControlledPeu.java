package io.maha.runtime.peu;

import io.maha.control.PeuLaunch;
import io.maha.control.PeuServer;
import io.maha.control.Secret;
import io.maha.control.TerminationMessage;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.store.ExchangeClient;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.SpecValidator;
import io.maha.spec.validation.ValidRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link Peu} as its launcher sees it: with a status from before its start to after its end. */
final class ControlledPeu implements PeuServer.Controlled {
  private final PeuLaunch launch;
  private final Consumer<String> log;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);
  private final String machine = JsonText.of(Machines.thisOne());
  private @Nullable Peu peu;
  private @Nullable PeuStatus last;
  private long steps;
  private boolean stopRequested;
  private boolean terminated;

  ControlledPeu(PeuLaunch launch, Consumer<String> log) {
    this.launch = launch;
    this.log = log;
  }

  /** Runs to the end, on the calling thread. The status tells how that went. */
  void run(Map<String, String> environment) {
    try {
      Optional<FileCourier> courier = courier(environment);
      courier.ifPresent(FileCourier::fetch);
      Peu started = start(environment);
      courier.ifPresent(it -> it.follow(() -> started.progress().running()));
      Outcome outcome = started.run();
      PeuStatus.Builder status = current();
      Statuses.end(status, outcome, started);
      // Before the end shows, which is when the launcher takes this process away.
      courier.ifPresent(
          it -> it.finish(started.progress().running(), status.getResult().getJson()));
      end(status);
    } catch (InvalidSpecException | IllegalArgumentException e) {
      fail(Statuses.failure(Failure.Kind.INVALID, e));
    } catch (RuntimeException | Error e) {
      RunFailure failure = Peu.asFailure(e);
      if (failure.kind() == RunFailure.Kind.INTERNAL) {
        failure.printStackTrace(System.err);
      }
      fail(Statuses.failure(failure));
    }
  }

  private Optional<FileCourier> courier(Map<String, String> environment) {
    Path steps = launch.index() == 0 ? launch.stepsCsv() : null;
    return Optional.ofNullable(launch.exchange())
        .map(
            address ->
                new ExchangeClient(
                    address, launch.attempt().number(), Secret.RUN.read(environment)))
        .map(
            service ->
                new FileCourier(
                    service, Path.of(""), steps == null ? null : steps.getParent(), log));
  }

  private Peu start(Map<String, String> environment) {
    ValidRun run =
        SpecValidator.installed()
            .validate(
                SpecReader.read(launch.spec())
                    .in(Path.of(""))
                    .set("peus=" + launch.peers().size()));
    Optional<Problem> shortage = run.memory().checkHeap(Runtime.getRuntime().maxMemory());
    if (shortage.isPresent()) {
      throw new InvalidSpecException(List.of(shortage.get()));
    }
    Peu started = new Peu(launch, run, environment, log);
    synchronized (this) {
      peu = started;
      steps = run.totalSteps();
      if (stopRequested) {
        started.requestStop();
      }
    }
    return started;
  }

  @Override
  public synchronized PeuStatus status() {
    return last != null ? last : current().build();
  }

  @Override
  public synchronized void stop() {
    stopRequested = true;
    if (peu != null) {
      peu.requestStop();
    }
  }

  /** Stops because this process has had a signal. */
  synchronized void terminate() {
    terminated = true;
    stop();
  }

  @Override
  public void release() {
    released.countDown();
  }

  /** Gives up without a checkpoint, unless the PEU has ended already. */
  void abort(String reason, Duration patience) throws InterruptedException {
    String message = "PEU " + launch.index() + " " + reason;
    synchronized (this) {
      if (peu != null && last == null) {
        peu.abort(message);
      }
    }
    if (!awaitEnd(patience)) {
      fail(Failure.newBuilder().setKind(Failure.Kind.INFRASTRUCTURE).setMessage(message).build());
    }
  }

  void fail(Failure failure) {
    end(current().setPhase(Phase.FAILED).setFailure(failure));
  }

  boolean awaitEnd(Duration limit) throws InterruptedException {
    return ended.await(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  void awaitRelease() throws InterruptedException {
    released.await();
  }

  boolean awaitRelease(Duration limit) throws InterruptedException {
    return released.await(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized PeuStatus.Builder current() {
    return Statuses.of(peu == null ? RunProgress.STARTING : peu.progress(), steps)
        .setPeu(launch.index())
        .setTerminated(terminated)
        .setMachine(machine)
        .setAttempt(launch.attempt().number());
  }

  /** The first end stands. */
  private synchronized void end(PeuStatus.Builder ending) {
    if (last != null) {
      return;
    }
    PeuStatus status = ending.build();
    last = status;
    Path file = launch.terminationMessage();
    if (file != null) {
      try {
        // In place, since Kubernetes mounts the file itself.
        Files.writeString(file, TerminationMessage.format(status));
      } catch (IOException e) {
        log.accept("warning: cannot write " + file + ": " + e);
      }
    }
    log.accept(
        status.getPhase().name().toLowerCase(Locale.ROOT)
            + (status.hasFailure() ? ": " + status.getFailure().getMessage() : "")
            + (status.hasResult() ? ", with the digest " + status.getResult().getDigest() : ""));
    ended.countDown();
  }
}
