package io.maha.e2e.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A browser that reaches only loopback. Needs chromium and chromedriver on the PATH. */
final class Browser extends ChromeDriver {
  Browser(Path downloads) {
    super(
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
        options(downloads));
  }

  WebElement find(String selector) {
    return findElement(By.cssSelector(selector));
  }

  /** Read in one go, since a live page replaces its elements. */
  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)";
    return ((List<?>) executeScript(script, selector)).stream().map(String::valueOf).toList();
  }

  Object mapPixels() {
    return executeScript("return document.querySelector('.map canvas').toDataURL()");
  }

  /** Since the last call. A load that the page's policy blocks is among them. */
  List<String> errors() {
    return manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Saves the view in target/screenshots, for a person to look at. */
  void photograph(String name) throws IOException {
    executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        getScreenshotAs(OutputType.BYTES));
  }

  private static ChromeOptions options(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--hide-scrollbars",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1280,1212");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }
}
