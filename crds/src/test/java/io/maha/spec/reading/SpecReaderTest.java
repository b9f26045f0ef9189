package io.maha.spec.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecReaderTest {
  private static final String YAML =
      """
      metadata:
        annotations: {by: Zoë}
      spec:
        steps: 10
        migration:
          factor: 1.5
      """;
  private static final String JSON =
      "{\"metadata\":{\"annotations\":{\"by\":\"Zoë\"}},\"spec\":{\"steps\":10,\"migration\":{\"factor\":1.5}}}";

  private static SpecDocument read(byte[] bytes) throws IOException {
    return SpecReader.read("run", new ByteArrayInputStream(bytes));
  }

  private static SpecDocument read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithOrWithoutAMark(String charset) throws IOException {
    for (String text : new String[] {YAML, JSON, "\uFEFF" + YAML, "\uFEFF" + JSON}) {
      assertThat(read(text.getBytes(Charset.forName(charset))).tree().toString()).isEqualTo(JSON);
    }
  }

  static Stream<String> spellings() {
    return Stream.of(
        YAML.replace("\n", "\r\n"),
        YAML.replace("\n", "\r"),
        YAML.replace("\n", " \t\n\t\n"),
        YAML.replace("\n", " # note\n"),
        "# note\n---\n" + YAML + "---\n# nothing\n",
        "%YAML 1.1\n---\n" + YAML + "...\n",
        YAML.replace("steps: 10", "<<: {steps: 10}"),
        JSON.replace("{", "{\r\n\t"),
        JSON.replace("1.5}", "1.5, // note\n}"),
        "// note\n" + JSON,
        "---\n" + JSON,
        JSON.replace("\"", "").replace(":", ": "));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsOtherSpellingsAlike(String text) throws IOException {
    assertThat(read(text).tree().toString()).isEqualTo(JSON);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1_000      | 1000
          0x10       | 16
          1e3        | 1000.0
          .5         | 0.5
          yes        | true
          off        | false
          'no'       | "no"
          !!str 12   | "12"
          1:30       | "1:30"
          2026-01-01 | "2026-01-01"
          ~          | null
          """)
  void typesValuesAsKubectlDoes(String yaml, String json) {
    assertThat(SpecReader.value(yaml).toString()).isEqualTo(json);
  }

  static Stream<Arguments> faults() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      laughs.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ",").repeat(9)));
    }
    return Stream.of(
        arguments("", "run: is empty"),
        arguments("- 1", "run: must be one SimulationRun"),
        arguments("spec:\n  a: 1\n  a: 2", "run:3: spec.a: is given twice, first at run:2"),
        arguments("{\"a\": 1,\n\"a\": 2}", "run:2: a: is given twice, first at run:1"),
        arguments("a: 1\n---\nb: 2", "run:3: a file holds one SimulationRun"),
        arguments("{\"a\": 1}\n{\"b\": 2}", "run:2: a file holds one SimulationRun"),
        arguments("a:\n\tb: 1", "run:2: is not YAML: indent with spaces"),
        arguments("{\"a\": 1\n", "run:2: is not JSON: Unexpected end-of-input"),
        arguments("a: 1\nb: \u0007", "run:2: is not YAML: it has the control character U+0007"),
        arguments(
            "a:\u00A01\nb: 2",
            "run:2: is not YAML: mapping values are not allowed here; line 1 has a no-break"),
        arguments("seed: 010", "run:1: seed: 010 could be octal or decimal"),
        arguments("a: &a [*a]", "run:1: a[0]: refers to no earlier anchor"),
        arguments("a: !java.io.File x", "run:1: a: has the unknown tag"),
        arguments("? [1]\n: 2", "run:1: has a key that is not plain text"),
        arguments("a: " + "[".repeat(5000), "run:1: is nested deeper than the limit of 64"),
        arguments("{\"a\":".repeat(5000), "run:1: is nested deeper than the limit of 64"),
        arguments(laughs.toString(), "run:6: has more than the limit of 100000 values"),
        arguments("#".repeat(SpecReader.MAX_BYTES + 1), "run: is larger than the limit of 1 MiB"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void doesNotGuessACodePage() {
    assertThatThrownBy(() -> read(YAML.getBytes(ISO_8859_1)))
        .hasMessage("run:2: is not valid UTF-8; save the file as UTF-8");
  }

  @Test
  void namesAFileThatCannotBeRead(@TempDir Path folder) {
    assertThatThrownBy(() -> SpecReader.read(folder.resolve("x")))
        .hasMessageEndingWith("x: no such file");
    assertThatThrownBy(() -> SpecReader.read(folder))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageStartingWith(folder + ": ");
  }

  @Test
  void damagedTextIsReadOrRefusedInOneLine() throws IOException {
    Random random = new Random(1);
    String noise = "{}[]:,&*!|>'\"%@`#-?\\ \t\n<0xeU/";
    int refused = 0;
    for (int i = 0; i < 4_000; i++) {
      StringBuilder text = new StringBuilder(random.nextBoolean() ? YAML : JSON);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + noise.charAt(random.nextInt(noise.length())));
      }
      try {
        read(text.toString());
      } catch (InvalidSpecException e) {
        assertThat(e.getMessage()).startsWith("run").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(400, 3_600);
  }

  @Test
  void setReplacesOneFieldOfACopy() throws IOException {
    SpecDocument original = read(YAML);
    SpecDocument changed = original.set("steps=20").set("spec.model.parameters.label=a=b");

    JsonNode spec = changed.tree().path("spec");
    assertThat(spec.toString())
        .isEqualTo(
            "{\"steps\":20,\"migration\":{\"factor\":1.5},\"model\":{\"parameters\":{\"label\":\"a=b\"}}}");
    assertThat(original.tree().toString()).isEqualTo(JSON);
    assertThat(changed.locate(new Problem("spec.steps", "")).source()).isEqualTo("--set");
    assertThat(changed.locate(new Problem("spec.migration.window", "")).source())
        .isEqualTo("run:5");
  }

  @ParameterizedTest
  @CsvSource({
    "steps, expected PATH=VALUE",
    "a..b=1, expected PATH=VALUE",
    "steps=, has no value",
    "steps.a=1, spec.steps has no fields"
  })
  void refusesAMalformedSet(String assignment, String message) {
    assertThatThrownBy(() -> read(YAML).set(assignment))
        .hasMessageStartingWith("--set")
        .hasMessageContaining(message);
  }
}
