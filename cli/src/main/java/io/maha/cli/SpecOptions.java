package io.maha.cli;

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

  SpecDocument read(Path file) {
    SpecDocument document = file.toString().equals("-") ? readInput() : SpecReader.read(file);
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
