package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.Ending;
import io.maha.cli.local.LocalRun;
import io.maha.cli.local.OutputFolder;
import io.maha.cli.local.PeuClasses;
import io.maha.cli.local.ResultFiles;
import io.maha.cli.local.Supervisor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a simulation on this machine. Ctrl-C saves it and stops.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin SpecOptions options;
  @Mixin OutputOptions output;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = SpecOptions.FILE_HELP + " A result.json is run again, and its digest checked.")
  @Nullable Path file;

  @Option(
      names = "--resume",
      paramLabel = "DIR",
      description = "Continues the run in this output folder, on any layout. FILE is optional.")
  @Nullable Path resume;

  private Optional<Rerun> rerun = Optional.empty();

  @Override
  public Integer call() throws InterruptedException {
    Progress progress =
        new Progress(command.commandLine().getErr(), Terminal.isInteractive(), System::nanoTime);
    if (resume != null) {
      return resume(resume, progress);
    }
    if (file == null) {
      throw new ParameterException(command.commandLine(), "give a FILE to run, or --resume DIR");
    }
    rerun = Rerun.of(file);
    LocalRun run =
        LocalRun.of(rerun.isPresent() ? options.applyTo(rerun.get().spec()) : options.read(file));
    rerun.ifPresent(
        earlier ->
            earlier.changes(run.valid()).forEach(change -> progress.notice("warning: " + change)));
    Map<String, String> secrets = run.storeSecrets(System.getenv());
    try (OutputFolder folder = output.open(run.valid().name(), progress::notice)) {
      return supervise(run, secrets, folder, progress);
    }
  }

  private int resume(Path directory, Progress progress) throws InterruptedException {
    Path out = output.directory;
    if (out != null
        && !out.toAbsolutePath().normalize().equals(directory.toAbsolutePath().normalize())) {
      throw new ParameterException(
          command.commandLine(), "a run resumes in its own folder, so leave out --out");
    }
    try (OutputFolder folder = OutputFolder.resume(directory)) {
      LocalRun run = LocalRun.of(options.read(file == null ? folder.spec() : file));
      Optional<String> result = folder.resultOf(run);
      if (result.isPresent()) {
        progress.notice("The run is already complete.");
        ResultFiles.derive(run.valid().name(), directory, ResultFiles.parse(result.get()));
        return print(result.get(), folder);
      }
      return supervise(run, run.storeSecrets(System.getenv()), folder, progress);
    }
  }

  private int supervise(
      LocalRun run, Map<String, String> secrets, OutputFolder folder, Progress progress)
      throws InterruptedException {
    Interruption.defer();
    Optional<PeuClasses> classes = PeuClasses.ofThisCommand().filter(PeuClasses::isToBeRecorded);
    if (run.valid().spec().peus() > 1 && classes.isPresent()) {
      progress.notice("Preparing a quicker start for PEUs, only this once");
      classes.get().record(Interruption::isRequested);
    }
    Supervisor supervisor =
        new Supervisor(run, secrets, folder, progress, Interruption::isRequested);
    folder.adopt(run);
    progress.begin(run.valid());
    Ending ending;
    try {
      ending = supervisor.run();
    } finally {
      progress.clear();
    }
    if (ending instanceof Ending.Complete complete) {
      // First, so that a full disk does not lose the result.
      int code = print(complete.result(), folder);
      folder.saveResult(complete.result());
      JsonNode result = ResultFiles.parse(complete.result());
      ResultFiles.derive(run.valid().name(), folder.directory(), result);
      return repeats(result.path("digest").asText(), progress) ? code : Maha.FAILED;
    }
    String continuation =
        "Continue with: maha run --resume " + Terminal.shellWord(folder.directory());
    if (ending instanceof Ending.Failed failed) {
      Terminal.error(command.commandLine().getErr(), failed.message());
      if (failed.kind() == Ending.Kind.TRANSIENT && supervisor.checkpointStep().isPresent()) {
        progress.notice(saved(run, supervisor.checkpointStep()) + " " + continuation);
      }
      return failed.kind() == Ending.Kind.INVALID ? Maha.INVALID : Maha.FAILED;
    }
    progress.notice("Stopped. " + saved(run, supervisor.checkpointStep()) + " " + continuation);
    return Maha.FAILED;
  }

  private static String saved(LocalRun run, OptionalLong step) {
    if (step.isEmpty()) {
      return "Nothing new was saved.";
    }
    return run.valid().isStudy()
        ? "The finished runs are saved."
        : "Step " + Terminal.count(step.getAsLong()) + " is saved.";
  }

  /** False if a result has been run again, and has come out otherwise. */
  private boolean repeats(String digest, Progress progress) {
    if (rerun.isEmpty()) {
      return true;
    }
    Rerun earlier = rerun.get();
    if (earlier.digest().equals(digest)) {
      progress.notice("The digest is that of " + earlier.file());
      return true;
    }
    Terminal.error(
        command.commandLine().getErr(),
        "the digest is " + digest + ", but " + earlier.file() + " has " + earlier.digest());
    return false;
  }

  private int print(String result, OutputFolder folder) {
    PrintWriter stdout = command.commandLine().getOut();
    stdout.print(output.json ? result : Summary.of(ResultFiles.parse(result), folder.directory()));
    return stdout.checkError() ? Maha.FAILED : Maha.DONE;
  }
}
