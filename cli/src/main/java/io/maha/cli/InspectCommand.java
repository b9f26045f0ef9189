package io.maha.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.inputs.Input;
import io.maha.inputs.InputException;
import io.maha.inputs.Inputs;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Says what a mobility trace or a graph file holds.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InspectCommand implements Callable<Integer> {
  private static final String ROW = "%-21s%s%n";

  @Spec CommandSpec command;

  @Parameters(paramLabel = "DATAFILE", description = "A trace or a graph, plain or gzipped.")
  Path file;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    try {
      Input input = Inputs.read(file);
      if (json) {
        out.println(toJson(input, Inputs.sha256(file)).toPrettyString());
      } else {
        print(input, out);
      }
      return Maha.DONE;
    } catch (InputException e) {
      Terminal.error(command.commandLine().getErr(), String.valueOf(e.getMessage()));
      return Maha.INVALID;
    }
  }

  private static ObjectNode toJson(Input input, String sha256) {
    ObjectNode object = JsonNodeFactory.instance.objectNode().put("format", input.format().word());
    input.facts().forEach(object::putPOJO);
    input.notes().forEach(object.putArray("notes")::add);
    return object.put("sha256", sha256);
  }

  private static void print(Input input, PrintWriter out) {
    out.printf(ROW, "format", input.format().word() + " (" + input.format().description() + ")");
    input.facts().forEach((name, value) -> out.printf(ROW, words(name), text(value)));
    input.notes().forEach(note -> out.printf(ROW, "note", Terminal.plain(note)));
  }

  private static String words(String name) {
    return switch (name) {
      case "selfLoops" -> "self loops dropped";
      case "repeatedEdges" -> "repeats merged";
      default -> name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    };
  }

  private static String text(Object value) {
    if (value instanceof Long count) {
      return Terminal.count(count);
    } else if (value instanceof Double number) {
      return new BigDecimal(Terminal.decimal(number, 6)).stripTrailingZeros().toPlainString();
    }
    return Boolean.TRUE.equals(value) ? "yes" : "no";
  }
}
