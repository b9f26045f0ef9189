package io.maha.cli;

import io.maha.cli.check.LayoutCheck;
import io.maha.cli.local.LocalRun;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Runs a model on several layouts, and names the first entity and step that differ.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin SpecOptions options;

  @Parameters(paramLabel = "FILE", description = "A SimulationRun, or a model's .java file or jar.")
  Path file;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The most steps to compare. By default, 100.")
  long steps = 100;

  @Override
  public Integer call() throws InterruptedException {
    if (steps < 1) {
      throw new ParameterException(command.commandLine(), "--steps must be at least 1");
    }
    ValidRun run =
        LocalRun.of(SpecOptions.isCode(file) ? options.around(file, steps) : options.read(file))
            .valid();
    long compared = Math.min(steps, run.steps());
    Optional<String> difference = new LayoutCheck(run, compared).firstDifference();
    if (difference.isPresent()) {
      Terminal.error(command.commandLine().getErr(), difference.get());
      return Maha.FAILED;
    }
    command
        .commandLine()
        .getOut()
        .println(
            "the same: "
                + Terminal.plain(run.model().name())
                + " gave every entity the same state on "
                + LayoutCheck.describeLayouts()
                + ", in each of "
                + Terminal.count(compared, "step", "steps"));
    return Maha.DONE;
  }
}
