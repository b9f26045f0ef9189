package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.OutputFolder;
import io.maha.cli.remote.ServiceClient;
import io.maha.runtime.output.JsonText;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "results",
    description = "Downloads a complete run's files from a service, and prints its result.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ResultsCommand implements Callable<Integer> {
  /** Whatever a server says, no file leaves the folder. */
  private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");

  @Spec CommandSpec command;
  @Mixin ServerOptions server;
  @Mixin OutputOptions output;

  @Parameters(paramLabel = "RUN", description = ServerOptions.RUN_HELP)
  String id;

  @Override
  public Integer call() throws InterruptedException {
    ServiceClient service = server.connect();
    String run = ServiceClient.runPath(id);
    JsonNode result = service.get(run + "/result");
    String name = service.get(run).path("name").asText().replaceAll("[^\\w.-]", "_");
    try (OutputFolder folder = output.open(name, command.commandLine().getErr()::println)) {
      for (JsonNode file : service.get(run + "/files").path("files")) {
        if (FILE_NAME.matcher(file.path("name").asText()).matches()) {
          service.download(
              run + "/files/" + file.path("name").asText(),
              folder.directory().resolve(file.path("name").asText()));
        }
      }
      PrintWriter stdout = command.commandLine().getOut();
      stdout.print(
          output.json
              ? JsonText.of(result)
              : Summary.of(result, folder.directory()).replaceAll("[\\p{Cc}&&[^\\n]]", " "));
      return stdout.checkError() ? Maha.FAILED : Maha.DONE;
    }
  }
}
