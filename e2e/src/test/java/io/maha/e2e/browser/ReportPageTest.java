package io.maha.e2e.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Opens the reports of real runs. */
class ReportPageTest {
  private static Browser browser;

  @TempDir Path out;

  @BeforeAll
  static void startBrowser(@TempDir Path downloads) {
    browser = new Browser(downloads);
  }

  @AfterAll
  static void quitBrowser() {
    browser.quit();
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aRunShowsItsChartsAndAMapThatFollowsTheSlider() throws Exception {
    open("lpsPerPeu=4", "seed=9007199254740993");

    assertThat(browser.texts("h3"))
        .contains(
            "Map",
            "Local communication ratio",
            "Migrations",
            "Load",
            "Where the time went",
            "received");
    assertThat(browser.texts("main > p").get(0)).contains("seed 9007199254740993");
    assertThat(browser.texts(".map output")).containsExactly("step 40");
    Object atTheEnd = browser.mapPixels();
    browser.find(".map input").sendKeys(Keys.HOME);
    assertThat(browser.texts(".map output")).containsExactly("step 0");
    assertThat(browser.mapPixels()).isNotEqualTo(atTheEnd);
  }

  @Test
  void aStudyShowsIntervalsAgainstEitherSetting() throws Exception {
    open(
        "lpsPerPeu=2",
        "replications=2",
        "sweep={model.parameters.range: [100, 200], migration.heuristic: [none, eha]}");

    assertThat(browser.texts("main > p").get(0)).contains("8 runs");
    assertThat(browser.texts("table").get(0)).contains("received", "±");
    assertThat(browser.texts(".legend").get(0)).contains("none", "eha");
    browser.find("option[value='migration.heuristic']").click();
    assertThat(browser.texts(".legend").get(0)).contains("range 100", "range 200");
  }

  @Test
  void anEventDrivenRunIsDrawnOverTimeWithoutEmptyCharts() throws Exception {
    openExample("hla-federation", Stream.of());

    assertThat(browser.texts(".figures p")).contains("Events", "Null messages", "Rollbacks");
    assertThat(browser.texts("h3"))
        .contains("Time advance", "updateLatency.mean")
        .doesNotContain("Map", "regulatingTime.mean");
    assertThat(browser.texts(".u-legend .u-label"))
        .contains("time", "regulating", "constrained")
        .doesNotContain("step");
    browser.photograph("report-events");

    openExample("hla-federation", Stream.of("model.parameters.updateRate=0"));
    assertThat(browser.texts("h3")).contains("updatesSent").doesNotContain("updateLatency.mean");
  }

  private void open(String... settings) throws Exception {
    openExample(
        "manet",
        Stream.concat(
            Stream.of("steps=40", "model.parameters.entities=500", "model.parameters.side=2200"),
            Stream.of(settings)));
  }

  private void openExample(String name, Stream<String> settings) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "../maha",
                "run",
                "../examples/" + name + ".yaml",
                "--out",
                out.resolve("run").toString()));
    settings.forEach(setting -> command.addAll(List.of("--set", setting)));
    Path log = out.resolve("log");
    Process run =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    assertThat(run.waitFor()).as(Files.readString(log)).isZero();
    browser.get(out.resolve("run/report.html").toUri().toString());
  }
}
