package io.maha.e2e.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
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
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Opens the reports of real runs. Needs chromium and chromedriver on the PATH. */
class ReportPageTest {
  private static ChromeDriver browser;

  @TempDir Path out;

  @BeforeAll
  static void startBrowser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1280,1000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriverService driver =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    browser = new ChromeDriver(driver, options);
  }

  @AfterAll
  static void quitBrowser() {
    browser.quit();
  }

  /** The page's policy blocks any load from outside, and that too would be logged. */
  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @Test
  void aRunShowsItsChartsAndAMapThatFollowsTheSlider() throws Exception {
    open("lpsPerPeu=4", "seed=9007199254740993");

    assertThat(texts("h3"))
        .contains(
            "Map",
            "Local communication ratio",
            "Migrations",
            "Load",
            "Where the time went",
            "received");
    assertThat(texts("main > p").get(0)).contains("seed 9007199254740993");
    assertThat(texts(".map output")).containsExactly("step 40");
    Object atTheEnd = mapPixels();
    browser.findElement(By.cssSelector(".map input")).sendKeys(Keys.HOME);
    assertThat(texts(".map output")).containsExactly("step 0");
    assertThat(mapPixels()).isNotEqualTo(atTheEnd);
  }

  @Test
  void aStudyShowsIntervalsAgainstEitherSetting() throws Exception {
    open(
        "lpsPerPeu=2",
        "replications=2",
        "sweep={model.parameters.range: [100, 200], migration.heuristic: [none, eha]}");

    assertThat(texts("main > p").get(0)).contains("8 runs");
    assertThat(texts("table").get(0)).contains("received", "±");
    assertThat(texts(".legend").get(0)).contains("none", "eha");
    browser.findElement(By.cssSelector("option[value='migration.heuristic']")).click();
    assertThat(texts(".legend").get(0)).contains("range 100", "range 200");
  }

  private void open(String... settings) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "../maha",
                "run",
                "../examples/manet.yaml",
                "--out",
                out.resolve("run").toString()));
    Stream.concat(
            Stream.of("steps=40", "model.parameters.entities=500", "model.parameters.side=2200"),
            Stream.of(settings))
        .forEach(setting -> command.addAll(List.of("--set", setting)));
    Path log = out.resolve("log");
    Process run =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    assertThat(run.waitFor()).as(Files.readString(log)).isZero();
    browser.get(out.resolve("run/report.html").toUri().toString());
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static Object mapPixels() {
    return browser.executeScript("return document.querySelector('.map canvas').toDataURL()");
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }
}
