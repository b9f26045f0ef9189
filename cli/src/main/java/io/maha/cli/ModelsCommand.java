package io.maha.cli;

import io.maha.heuristics.Heuristic;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.ModelParameter;
import io.maha.spec.validation.ModelType;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "models",
    description = "Lists the models with their parameters, and the heuristics.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ModelsCommand implements Runnable {
  @Spec CommandSpec command;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    for (ModelType model : ModelCatalogue.installed().models()) {
      out.println(
          model.description().isEmpty() ? model.name() : model.name() + ": " + model.description());
      for (ModelParameter parameter : model.parameters()) {
        out.printf(
            "  %-28s %s%n", parameter.name() + ": " + parameter.defaultText(), parameter.help());
        out.printf("  %-28s (%s)%n", "", parameter.allowed());
      }
      out.println();
    }
    out.println("Heuristics, for migration.heuristic:");
    for (Heuristic heuristic : Heuristic.installed()) {
      out.printf("  %-6s %s%n", heuristic.name(), heuristic.description());
    }
  }
}
