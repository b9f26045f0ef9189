package io.maha.cli;

import io.maha.cli.local.Ending;
import io.maha.cli.local.LocalRun;
import io.maha.cli.local.OutputFolder;
import io.maha.cli.local.Supervisor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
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

  @Parameters(paramLabel = "FILE", arity = "0..1", description = SpecOptions.FILE_HELP)
  @Nullable Path file;

  @Option(names = "--json", description = "Prints the result as JSON instead of a summary.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. By default, results/NAME-N.")
  @Nullable Path out;

  @Option(
      names = "--resume",
      paramLabel = "DIR",
      description = "Continues the run in this output folder, on any layout. FILE is optional.")
  @Nullable Path resume;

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
    LocalRun run = LocalRun.of(options.read(file));
    Map<String, String> secrets = run.storeSecrets(System.getenv());
    try (OutputFolder folder =
        out == null
            ? OutputFolder.numbered(Path.of("results"), run.valid().name())
            : OutputFolder.at(out, progress::notice)) {
      return supervise(run, secrets, folder, progress);
    }
  }

  private int resume(Path directory, Progress progress) throws InterruptedException {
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
        return print(result.get(), folder);
      }
      return supervise(run, run.storeSecrets(System.getenv()), folder, progress);
    }
  }

  private int supervise(
      LocalRun run, Map<String, String> secrets, OutputFolder folder, Progress progress)
      throws InterruptedException {
    Supervisor supervisor =
        new Supervisor(run, secrets, folder, progress, Interruption::isRequested);
    Interruption.defer();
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
      return code;
    }
    String continuation =
        "Continue with: maha run --resume " + Terminal.shellWord(folder.directory());
    if (ending instanceof Ending.Failed failed) {
      Terminal.error(command.commandLine().getErr(), failed.message());
      if (failed.kind() == Ending.Kind.PASSING && supervisor.checkpointStep().isPresent()) {
        progress.notice(
            "Step "
                + Terminal.count(supervisor.checkpointStep().getAsLong())
                + " is saved. "
                + continuation);
      }
      return failed.kind() == Ending.Kind.INVALID ? Maha.INVALID : Maha.FAILED;
    }
    String saved =
        supervisor.checkpointStep().isPresent()
            ? "Step " + Terminal.count(supervisor.checkpointStep().getAsLong()) + " is saved."
            : "Nothing new was saved.";
    progress.notice("Stopped. " + saved + " " + continuation);
    return Maha.FAILED;
  }

  private int print(String result, OutputFolder folder) {
    PrintWriter stdout = command.commandLine().getOut();
    stdout.print(
        json ? result : Summary.of(OutputFolder.parse("the result", result), folder.directory()));
    return stdout.checkError() ? Maha.FAILED : Maha.DONE;
  }
}
