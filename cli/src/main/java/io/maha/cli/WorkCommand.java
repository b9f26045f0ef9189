package io.maha.cli;

import io.maha.cli.local.Work;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the service starts for each run. {@link Work} has the protocol. */
@Command(name = "work", hidden = true)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WorkCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(index = "0")
  Path spec;

  @Parameters(index = "1")
  Path folder;

  @Override
  public Integer call() throws InterruptedException {
    Interruption.defer();
    new Work(
            command.commandLine().getOut(),
            command.commandLine().getErr(),
            Interruption::isRequested)
        .run(spec, folder);
    return Maha.DONE;
  }
}
