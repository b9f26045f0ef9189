package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.ResultFiles;
import io.maha.report.Report;
import io.maha.spec.reading.InvalidSpecException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes report.html, and a study's tables, beside a result.json.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "RESULT", description = "A result.json, or its folder.")
  Path given;

  @Override
  public void run() {
    Path file = Files.isDirectory(given) ? given.resolve(Report.RESULT) : given;
    if (!file.endsWith(Report.RESULT)) {
      throw new InvalidSpecException(
          file.toString(), "", "must be a folder, or a file named " + Report.RESULT);
    }
    JsonNode result = ResultFiles.read(file);
    Path page =
        ResultFiles.derive(result.at("/spec/model/name").asText(), file.resolveSibling(""), result);
    command.commandLine().getOut().println(Terminal.plain(page.toString()));
  }
}
