package io.maha.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What the subcommands that read a spec share. */
final class SpecOptions {
  static final String FILE_HELP = "A SimulationRun in YAML or JSON, or - for standard input.";

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Replaces a field. PATH is relative to spec: --set migration.heuristic=eha")
  List<String> assignments = new ArrayList<>();

  static boolean isCode(Path file) {
    return file.toString().endsWith(".java") || file.toString().endsWith(".jar");
  }

  SpecDocument read(Path file) {
    if (isCode(file)) {
      throw new InvalidSpecException(
          file.toString(), "", "is not a spec; name it in one, as model.file");
    }
    return applyTo(file.toString().equals("-") ? readInput() : SpecReader.read(file));
  }

  /** A spec for the model in a file, with its default parameters. */
  SpecDocument around(Path code, long steps) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.putObject("spec").put("steps", steps).putObject("model").put("file", code.toString());
    return applyTo(SpecDocument.of(code.toString(), root));
  }

  SpecDocument applyTo(SpecDocument given) {
    SpecDocument document = given;
    for (String assignment : assignments) {
      document = document.set(assignment);
    }
    return document;
  }

  private static SpecDocument readInput() {
    try {
      return SpecReader.read("stdin", System.in);
    } catch (IOException e) {
      throw new InvalidSpecException("stdin", "", "cannot be read: " + e.getMessage());
    }
  }
}
