package io.maha.cli.local;

import io.maha.control.PeuLaunch;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.peu.Peu;
import io.maha.runtime.peu.RunProgress;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.validation.ValidRun;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A single PEU inside the command's own JVM, which so loads neither gRPC nor Hazelcast. */
final class ThreadGang implements Gang {
  private static final long ABORT_MILLIS = 2000;

  private final Peu peu;
  private final Thread thread = new Thread(this::run, "peu");
  private volatile @Nullable Ending ending;

  ThreadGang(PeuLaunch launch, ValidRun run, Map<String, String> secrets) {
    peu = new Peu(launch, run, secrets, line -> {});
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      ending =
          peu.run() instanceof Outcome.Complete complete
              ? new Ending.Complete(peu.result(complete))
              : new Ending.Stopped("the run was stopped");
    } catch (InvalidSpecException e) {
      ending = new Ending.Failed(Ending.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      RunFailure failure = Peu.asFailure(e);
      if (failure.kind() == RunFailure.Kind.INTERNAL) {
        failure.printStackTrace(System.err);
      }
      ending = Ending.Failed.of(failure);
    }
  }

  @Override
  public Optional<Ending> await(Duration limit) throws InterruptedException {
    thread.join(limit.toMillis());
    return Optional.ofNullable(ending);
  }

  @Override
  public RunProgress progress() {
    return peu.progress();
  }

  @Override
  public void stop() {
    peu.requestStop();
  }

  @Override
  public void close() {
    if (ending == null) {
      peu.abort("the command gave up");
      try {
        thread.join(ABORT_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
