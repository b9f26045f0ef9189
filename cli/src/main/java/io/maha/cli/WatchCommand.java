package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "watch",
    description = "Follows a run on a service to its end. Ctrl-C leaves it running.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WatchCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin ServerOptions server;

  @Parameters(paramLabel = "RUN", description = ServerOptions.RUN_HELP)
  String id;

  @Option(names = "--json", description = "Prints each state of the run as a line of JSON.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    Consumer<JsonNode> shown =
        json
            ? command.commandLine().getOut()::println
            : new RemoteProgress(command.commandLine().getErr());
    return RemoteProgress.exitCode(server.connect().watch(id, shown));
  }
}
