package io.maha.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes report.html. */
public final class Report {
  public static final String FILE = "report.html";
  public static final String RESULT = "result.json";

  static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  static final List<String> MODULES = List.of("dom", "charts", "map", "costs", "run", "study");

  private Report() {}

  /**
   * Writes the page into a folder that has a result.json.
   *
   * @param detailed the folder of the run to show step by step, from its result.json, steps.csv and
   *     map.csv: the same folder for a lone run, and that of any one run for a study. What is
   *     missing there is left out.
   */
  public static void write(String title, Path folder, Path detailed) throws IOException {
    Path detailedResult = detailed.resolve(RESULT);
    try (Writer page = Files.newBufferedWriter(folder.resolve(FILE))) {
      page.write(resource("head.html"));
      page.write("<title>" + title.replace("&", "&amp;").replace("<", "&lt;") + "</title>\n");
      page.write(
          "<style>" + resource(UPLOT + "uPlot.min.css") + resource("report.css") + "</style>\n");
      writeData(page, "result", Files.readString(folder.resolve(RESULT)));
      writeData(
          page, "run", Files.exists(detailedResult) ? Files.readString(detailedResult) : "null");
      writeData(page, "steps", StepSeries.json(detailed.resolve(StepSeries.FILE)));
      writeData(page, "map", MapFrames.json(detailed.resolve(MapFrames.FILE)));
      page.write("<script type=\"importmap\">" + importMap() + "</script>\n");
      page.write("<script type=\"module\">" + resource("report.js") + "</script>\n");
      page.write("<main></main><noscript>This report needs JavaScript.</noscript>\n");
    }
  }

  /** In JSON a '<' can only be inside a string, where its escape cannot end the element. */
  private static void writeData(Writer page, String id, String json) throws IOException {
    page.write("<script type=\"application/json\" id=\"" + id + "\">");
    page.write(json.replace("<", "\\u003c"));
    page.write("</script>\n");
  }

  /** Data URLs let the scripts stay modules, with no bundler. */
  private static String importMap() throws IOException {
    StringJoiner imports = new StringJoiner(",", "{\"imports\":{", "}}");
    imports.add(importOf("uplot", UPLOT + "uPlot.esm.js"));
    for (String module : MODULES) {
      imports.add(importOf("maha/" + module, module + ".js"));
    }
    return imports.toString();
  }

  private static String importOf(String name, String script) throws IOException {
    String encoded =
        Base64.getEncoder().encodeToString(resource(script).getBytes(StandardCharsets.UTF_8));
    return "\"" + name + "\":\"data:text/javascript;base64," + encoded + "\"";
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
