package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.OutputFolder;
import io.maha.cli.remote.ServiceClient;
import io.maha.runtime.output.JsonText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Parameters(paramLabel = "RUN", description = ServerOptions.RUN_HELP)
  String id;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. By default, results/NAME-N.")
  @Nullable Path out;

  @Option(names = "--json", description = "Prints the result as JSON instead of a summary.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    ServiceClient service = server.connect();
    String run = ServiceClient.runPath(id);
    JsonNode result = service.get(run + "/result");
    String name = service.get(run).path("name").asText().replaceAll("[^\\w.-]", "_");
    try (OutputFolder folder =
        out == null
            ? OutputFolder.numbered(Path.of("results"), name)
            : OutputFolder.at(out, command.commandLine().getErr()::println)) {
      for (JsonNode file : service.get(run + "/files").path("files")) {
        if (FILE_NAME.matcher(file.path("name").asText()).matches()) {
          service.download(
              run + "/files/" + file.path("name").asText(),
              folder.directory().resolve(file.path("name").asText()));
        }
      }
      PrintWriter stdout = command.commandLine().getOut();
      stdout.print(
          json
              ? JsonText.of(result)
              : Summary.of(result, folder.directory()).replaceAll("[\\p{Cc}&&[^\\n]]", " "));
      return stdout.checkError() ? Maha.FAILED : Maha.DONE;
    }
  }
}
