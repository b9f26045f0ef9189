package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.cli.remote.ServiceClient;
import io.maha.runtime.output.JsonText;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists your runs on a service, newest first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ListCommand implements Callable<Integer> {
  private static final int PAGE_SIZE = 500;

  @Spec CommandSpec command;
  @Mixin ServerOptions server;

  @Option(
      names = "--phase",
      paramLabel = "PHASE",
      description = "Only those in this phase, such as Running.")
  String phase = "";

  @Option(names = "--model", paramLabel = "NAME", description = "Only those of this model.")
  String model = "";

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "Only those whose name holds this text.")
  String name = "";

  @Option(names = "--limit", paramLabel = "N", description = "The most to list; by default 50.")
  int limit = 50;

  @Option(names = "--json", description = "Prints a JSON array instead of a table.")
  boolean json;

  @Override
  public Integer call() throws InterruptedException {
    if (limit < 1) {
      throw new ParameterException(command.commandLine(), "--limit must be at least 1");
    }
    ServiceClient service = server.connect();
    List<JsonNode> runs = new ArrayList<>();
    String next = "";
    do {
      JsonNode page =
          service.get(
              "runs"
                  + ServiceClient.query(
                      Map.of(
                          "phase",
                          phase,
                          "model",
                          model,
                          "name",
                          name,
                          "pageToken",
                          next,
                          "pageSize",
                          Integer.toString(Math.min(PAGE_SIZE, limit - runs.size())))));
      page.path("runs").forEach(runs::add);
      next = page.path("nextPageToken").asText();
    } while (!next.isEmpty() && runs.size() < limit);
    PrintWriter out = command.commandLine().getOut();
    out.print(json ? JsonText.of(JsonNodeFactory.instance.arrayNode().addAll(runs)) : table(runs));
    out.flush();
    return Maha.DONE;
  }

  private static String table(List<JsonNode> runs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("ID", "NAME", "MODEL", "PHASE", "DONE", "PEUS", "LCR", "SUBMITTED"));
    for (JsonNode run : runs) {
      rows.add(
          Stream.of(
                  run.path("id").asText(),
                  run.path("name").asText(),
                  run.path("model").asText(),
                  run.path("phase").asText(),
                  run.path("percent").asInt() + "%",
                  run.path("peus").asText(),
                  Terminal.decimal(run.path("lcr").asDouble(), 3),
                  run.path("createdAt").asText().replaceFirst("\\.\\d+", ""))
              .map(Terminal::plain)
              .toList());
    }
    return Table.of(rows);
  }
}
