package io.maha.cli;

import io.maha.heuristics.Heuristic;
import io.maha.spec.code.CodeFile;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.ModelParameter;
import io.maha.spec.validation.ModelType;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "models",
    description = "Lists the models with their parameters, and the heuristics.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ModelsCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A .java file or a jar, to list its models instead.")
  @Nullable Path file;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    ModelCatalogue catalogue =
        file == null ? ModelCatalogue.installed() : ModelCatalogue.of(CodeFile.load(file));
    for (ModelType model : catalogue.models()) {
      out.println(
          model.description().isEmpty() ? model.name() : model.name() + ": " + model.description());
      for (ModelParameter parameter : model.parameters()) {
        out.printf(
            "  %-28s %s%n", parameter.name() + ": " + parameter.defaultText(), parameter.help());
        out.printf("  %-28s (%s)%n", "", parameter.allowed());
      }
      out.println();
    }
    if (file != null) {
      return;
    }
    out.println("Heuristics, for migration.heuristic:");
    for (Heuristic heuristic : Heuristic.installed()) {
      out.printf("  %-6s %s%n", heuristic.name(), heuristic.description());
    }
  }
}
