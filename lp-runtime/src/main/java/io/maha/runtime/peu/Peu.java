package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.PeuLaunch;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.engine.Engine;
import io.maha.runtime.output.JsonText;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.validation.ValidRun;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One PEU of one attempt: its part in a lone run or a study, and the result. It knows nothing of
 * processes, so the command can run one inside its own JVM.
 */
public final class Peu {
  private final PeuLaunch.Attempt attempt;
  private final ValidRun run;
  private final Machines machines;
  private final Work work;

  /**
   * Prepares the PEU.
   *
   * @param environment holds the secrets
   * @param log takes a line for each event worth keeping
   * @throws IllegalArgumentException if a secret is missing
   */
  public Peu(
      PeuLaunch launch, ValidRun run, Map<String, String> environment, Consumer<String> log) {
    this.attempt = launch.attempt();
    this.run = run;
    machines = new Machines(launch, environment);
    Facilities facilities = new Facilities(launch, environment);
    if (run.isStudy()) {
      work = new Study(run, facilities, machines, log);
    } else {
      LoneRun.Setup setup =
          new LoneRun.Setup(
              facilities.mesh(),
              facilities.loadMap(run, 0),
              facilities.checkpoints(run, facilities.store),
              facilities.stepsCsv());
      work = new LoneRun(run, setup, new Warnings(log), log);
    }
  }

  /**
   * Runs to the end, on the calling thread.
   *
   * @throws InvalidSpecException if only a finished run could show what is wrong with the spec
   * @throws RunFailure for whatever else goes wrong
   */
  public Outcome run() {
    try {
      return work.run();
    } catch (InvalidSpecException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      throw asFailure(e);
    }
  }

  /** See {@link Engine#requestStop()}. */
  public void requestStop() {
    work.requestStop();
  }

  /** Gives up at once, without a checkpoint. */
  public void abort(String reason) {
    work.abort(new RunFailure(RunFailure.Kind.INFRASTRUCTURE, reason));
  }

  public RunProgress progress() {
    return work.progress();
  }

  /** The content of result.json. */
  public String result(Outcome.Complete outcome) {
    Duration total = Duration.between(attempt.runStarted(), Instant.now());
    ObjectNode result = ResultJson.of(outcome, run.resolved(), attempt.restarts(), total);
    result.set("provenance", Provenance.of(run, machines));
    work.describe(result);
    return JsonText.of(result);
  }

  /** What a user is told about anything that a PEU throws. */
  public static RunFailure asFailure(Throwable thrown) {
    if (thrown instanceof RunFailure failure) {
      return failure;
    }
    return thrown instanceof OutOfMemoryError
        ? new RunFailure(
            RunFailure.Kind.OUT_OF_MEMORY, "out of memory: " + thrown.getMessage(), thrown)
        : new RunFailure(RunFailure.Kind.INTERNAL, "a fault in maha: " + thrown, thrown);
  }
}
