package io.maha.cli;

import io.maha.cli.local.LocalRun;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Checks a spec, and that its run fits this machine.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ValidateCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin SpecOptions options;

  @Parameters(paramLabel = "FILE", description = SpecOptions.FILE_HELP)
  Path file;

  @Override
  public void run() {
    ValidRun run = LocalRun.of(options.read(file)).valid();
    String memory = MemoryEstimate.format(run.memory().totalBytes());
    command
        .commandLine()
        .getOut()
        .println("valid: " + Summary.plan(run) + ", up to " + memory + " for each PEU");
  }
}
