package io.maha.e2e.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Answer;
import io.maha.api.contract.Maha;
import io.maha.api.contract.OwnModel;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/** The dashboard of a real {@code maha serve}. */
class DashboardTest {
  @TempDir static Path home;
  private static Served served;
  private static Browser browser;
  private Rest ada;

  @BeforeAll
  static void start() throws Exception {
    served = new Served(new Maha(home), "--allow-code");
    browser = new Browser(home);
  }

  @AfterAll
  static void stop() {
    served.close();
    browser.quit();
  }

  @BeforeEach
  void signIn() {
    ada = served.admin().newTenant("{}");
    browser.get(ada.url() + "/#/sign-out");
    browser.find("input[type=password]").sendKeys(ada.token(), Keys.ENTER);
    shows(".empty", "There are no runs");
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void theFormSubmitsARunWhoseResultDownloadsAndCompares() throws Exception {
    click("New run");
    shows("h1", "New run");
    type("metadata.name", "clusters");
    type("spec.steps", "0");
    type("spec.model.parameters.entities", "3000");
    type("spec.model.parameters.side", "5500");
    type("spec.lpsPerPeu", "6");
    browser.find("option[value=maha]").click();
    click("Submit");
    shows(".problem", "spec.steps: must be at least 1");
    assertThat(browser.find("[aria-invalid=true]").getDomAttribute("name")).isEqualTo("spec.steps");
    assertThat(browser.errors()).singleElement().asString().contains("422");
    browser.photograph("form");

    type("spec.steps", "400");
    click("Submit");
    shows(".badge", "Complete");
    String digest = ada.get("runs").json().findPath("digest").asText();
    click("result.json");
    Path result = home.resolve("result.json");
    Rest.await("the download").until(() -> Files.exists(result) && Files.size(result) > 0);
    assertThat(Answer.parse(Files.readString(result)).path("digest").asText()).isEqualTo(digest);
    assertThat(browser.texts("h3"))
        .contains("Map", "Local communication ratio", "Migrations", "Load", "Where the time went");
    browser.executeScript("scrollTo(0, 0)");
    browser.photograph("run");

    click("Edit and run again");
    shows("h1", "New run");
    paste(
        browser
            .find("textarea")
            .getDomProperty("value")
            .replace("heuristic: maha", "heuristic: none"));
    shows(".badge", "Complete");
    click("Runs");
    await(".runs .badge", List.of("Complete", "Complete")::equals);
    browser.findElements(By.cssSelector(".runs input")).forEach(WebElement::click);
    browser.photograph("list");
    click("Compare");
    shows("tr", "migration.heuristic\tnone\tmaha");
    shows("tr", "digest\t%1$.16s\t%1$.16s".formatted(digest));
    browser.photograph("compare");
  }

  @Test
  void aLivePageFollowsItsRunAndSteersIt() throws Exception {
    OwnModel.upload(ada);
    click("New run");
    click("YAML");
    paste(OwnModel.DAWDLING);
    shows(".badge", "Running");
    String step = browser.texts(".figures b").get(0);
    await(".figures b", figures -> !figures.get(0).equals(step));
    shows("h3", "Local communication ratio");
    shows("h3", "Map");
    browser.photograph("live");

    click("Suspend");
    shows(".badge", "Suspended");
    click("Resume");
    shows(".badge", "Complete");
    shows(".figures b", "3,000");
  }

  @Test
  void theFormAsksAnEventDrivenModelForItsEndTime() {
    click("New run");
    shows("h1", "New run");
    browser.find("option[value=phold]").click();
    type("spec.endTime", "5");
    browser.find("option[value=optimistic]").click();
    click("Submit");
    shows(".badge", "Complete");
    shows(".figures p", "Rollbacks");
  }

  @Test
  void markupInNamesAndMessagesStaysText() throws Exception {
    OwnModel.upload(ada);
    String markup = "<img src=x onerror=alert(1)>";
    click("Uploads");
    shows("td", "Walkers.java");
    browser
        .find("input[type=file]")
        .sendKeys(Files.writeString(home.resolve(markup), "text").toString());
    shows("td", markup);
    assertThat(browser.texts("main img")).isEmpty();
    browser.photograph("uploads");

    String unknown =
        ada.submit(OwnModel.DOCUMENT.replace("file:", "name: '" + markup + "'\n    file:"));
    String thrown = ada.submit(OwnModel.DOCUMENT.replace("dawdles: false", "trips: true"));
    click("Runs");
    shows("td", markup);
    assertThat(browser.texts("main img")).isEmpty();
    browser.get(ada.url() + "/#/runs/" + unknown);
    shows(".problem", markup);
    assertThat(browser.texts("main img")).isEmpty();
    browser.get(ada.url() + "/#/runs/" + thrown);
    shows(".problem", "<b>tripped</b>");
    click("Logs");
    shows(".logs pre", "<b>tripped</b>");
    browser.photograph("failed");
  }

  private static void paste(String document) {
    browser.find("textarea").clear();
    browser.find("textarea").sendKeys(document);
    click("Submit");
  }

  private static void type(String field, String text) {
    WebElement input = browser.findElement(By.name(field));
    input.clear();
    input.sendKeys(text);
  }

  private static void click(String label) {
    By control = By.xpath("(//a | //button | //summary)[text()='" + label + "']");
    Rest.await("a click on " + label)
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(() -> browser.findElement(control).click());
  }

  private static void shows(String selector, String text) {
    await(selector, texts -> texts.stream().anyMatch(shown -> shown.contains(text)));
  }

  private static void await(String selector, Predicate<List<String>> wanted) {
    Rest.await(selector).until(() -> browser.texts(selector), wanted);
  }
}
