package io.maha.cli;

import io.maha.cli.remote.ServiceClient;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "cancel", description = "Ends a run on a service.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CancelCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin ServerOptions server;

  @Parameters(paramLabel = "RUN", description = ServerOptions.RUN_HELP)
  String id;

  @Override
  public Integer call() throws InterruptedException {
    new RemoteProgress(command.commandLine().getErr())
        .accept(server.connect().post(ServiceClient.runPath(id) + "/cancel", "", Map.of()));
    return Maha.DONE;
  }
}
