package io.maha.cli.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.runtime.output.StudyTables;
import io.maha.runtime.peu.RunProgress;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Starts or resumes a run for the service. It reports in lines of JSON: the progress as it changes,
 * and last of all the {@code ending}. When standard input closes, it saves the run and stops.
 */
public final class Work implements Supervisor.Observer {
  private final PrintWriter reports;
  private final PrintWriter log;
  private final BooleanSupplier signalled;
  private final ObjectNode report = JsonNodeFactory.instance.objectNode();
  private volatile boolean dismissed;
  private long totalSteps = 1;
  private @Nullable OutputFolder folder;

  public Work(PrintWriter reports, PrintWriter log, BooleanSupplier signalled) {
    this.reports = reports;
    this.log = log;
    this.signalled = signalled;
  }

  public void run(Path spec, Path directory) throws InterruptedException {
    Thread input = new Thread(this::awaitEndOfInput, "input");
    input.setDaemon(true);
    input.start();
    Ending ending;
    // The worker of a service that was killed may still be saving this run.
    try (FileChannel turn =
            FileChannel.open(
                directory.resolveSibling(".worker"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock unused = turn.lock()) {
      ending = supervise(LocalRun.of(SpecReader.read(spec)), directory);
    } catch (InvalidSpecException e) {
      ending = new Ending.Failed(Ending.Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (RunFailedException | IOException e) {
      ending = new Ending.Failed(Ending.Kind.TRANSIENT, String.valueOf(e.getMessage()));
    }
    if (ending instanceof Ending.Failed failed) {
      notice("error: " + failed.message());
      report
          .put("ending", failed.kind() == Ending.Kind.INVALID ? "invalid" : "failed")
          .put("message", failed.message());
    } else {
      report.put("ending", ending instanceof Ending.Complete ? "complete" : "stopped");
    }
    reports.println(report);
  }

  @Override
  public void progressed(RunProgress progress) {
    if (progress.step() > progress.firstStep() && progress.step() != report.path("step").asLong()) {
      count(
          progress.step(),
          (int) (100.0 * progress.step() / totalSteps),
          progress.traffic().lcr(),
          progress.traffic().migrations());
      reports.println(report);
    }
  }

  @Override
  public void notice(String message) {
    log.println(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + message);
  }

  private Ending supervise(LocalRun run, Path directory) throws InterruptedException {
    totalSteps = Math.max(1, run.valid().totalSteps());
    try (OutputFolder opened =
        OutputFolder.hasRun(directory)
            ? OutputFolder.resume(directory)
            : OutputFolder.at(directory, this::notice)) {
      folder = opened;
      Optional<String> earlier = opened.isResumed() ? opened.resultOf(run) : Optional.empty();
      opened.adopt(run);
      notice(
          "Starting, with peus "
              + run.valid().spec().peus()
              + " and lpsPerPeu "
              + run.valid().spec().lpsPerPeu());
      Ending ending =
          earlier.isPresent()
              ? new Ending.Complete(earlier.get())
              : new Supervisor(
                      run, Map.of(), opened, this, () -> dismissed || signalled.getAsBoolean())
                  .run();
      if (ending instanceof Ending.Complete complete) {
        keep(complete.result(), opened);
      }
      return ending;
    }
  }

  private void keep(String json, OutputFolder opened) {
    JsonNode result = ResultFiles.parse(json);
    opened.saveResult(json);
    try {
      StudyTables.write(result, opened.directory());
    } catch (IOException e) {
      throw new RunFailedException("write the study's tables", e);
    }
    count(
        result.path("steps").asLong(),
        100,
        result.path("lcr").asDouble(),
        result.path("migrations").asLong());
    notice("Complete, with the digest " + result.path("digest").asText());
  }

  private void count(long step, int percent, double lcr, long migrations) {
    report
        .put("step", step)
        .put("percent", percent)
        .put("lcr", lcr)
        .put("migrations", migrations)
        .put("restarts", Objects.requireNonNull(folder).record().restarts());
  }

  private void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe means the same as a closed one.
    }
    dismissed = true;
  }
}
