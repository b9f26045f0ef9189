package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.remote.ServiceClient;
import io.maha.cli.remote.Submission;
import io.maha.runtime.output.JsonText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.UUID;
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
    name = "submit",
    description = "Sends a run to a service, with the files that it names, and prints its id.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SubmitCommand implements Callable<Integer> {
  @Spec CommandSpec command;
  @Mixin SpecOptions options;
  @Mixin ServerOptions server;

  @Parameters(paramLabel = "FILE", description = SpecOptions.FILE_HELP)
  Path file;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "Submitting again with the same key gives the same run.")
  @Nullable String key;

  @Option(names = "--watch", description = "Follows the run to its end.")
  boolean watch;

  @Option(names = "--json", description = "Prints the run as JSON instead of its id.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    if (key != null && !key.matches("[!-~]+")) {
      throw new ParameterException(command.commandLine(), "--key must be ASCII, without spaces");
    }
    ServiceClient service = server.connect();
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    JsonNode run =
        new Submission(service, options.read(file), notice -> err.println(Terminal.plain(notice)))
            .send(key == null ? UUID.randomUUID().toString() : key);
    if (!json) {
      out.println(Terminal.plain(run.path("id").asText()));
    }
    JsonNode last = watch ? service.watch(run.path("id").asText(), new RemoteProgress(err)) : run;
    if (json) {
      out.print(JsonText.of(last));
      out.flush();
    }
    return watch ? RemoteProgress.exitCode(last) : Maha.DONE;
  }
}
