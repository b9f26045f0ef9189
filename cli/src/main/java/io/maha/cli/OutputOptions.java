package io.maha.cli;

import io.maha.cli.local.OutputFolder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the subcommands that fill an output folder share. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder. By default, results/NAME-N.")
  @Nullable Path directory;

  @Option(names = "--json", description = "Prints the result as JSON instead of a summary.")
  boolean json;

  OutputFolder open(String runName, Consumer<String> notices) {
    return directory == null
        ? OutputFolder.numbered(Path.of("results"), runName)
        : OutputFolder.at(directory, notices);
  }
}
