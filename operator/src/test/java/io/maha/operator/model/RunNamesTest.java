package io.maha.operator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.control.Labels;
import io.maha.operator.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunNamesTest {
  private static final String SERVICE_NAME = "[a-z]([-a-z0-9]{0,61}[a-z0-9])?";
  private static final String LABEL_VALUE = "[a-z0-9]([-a-z0-9.]{0,61}[a-z0-9])?";

  static Stream<String> legalNames() {
    return Stream.of(
        "a",
        "9",
        "1.2.3",
        "a".repeat(63),
        "a".repeat(64),
        "9".repeat(253),
        "a.".repeat(126) + "a",
        "a" + "-".repeat(251) + "a");
  }

  @ParameterizedTest
  @MethodSource("legalNames")
  void fitsAnyLegalRunName(String name) {
    RunNames names = new RunNames("lab", name, "uid");
    assertThat(
            List.of(names.base(), names.secret(Fixtures.KEYS), names.pod(Integer.MAX_VALUE, 1023)))
        .allMatch(child -> child.matches(SERVICE_NAME));
    assertThat(label(name)).matches(LABEL_VALUE);
  }

  @Test
  void keepsSimilarRunsApart() {
    String stem = "a".repeat(100);
    assertThat(label(stem + "1")).isNotEqualTo(label(stem + "2"));
    assertThat(new RunNames("lab", "a.b", "uid-1").base())
        .isNotEqualTo(new RunNames("lab", "a-b", "uid-2").base());
    assertThat(label("a".repeat(63))).isEqualTo("a".repeat(63));
  }

  private static String label(String name) {
    return new RunNames("lab", name, "uid").child("child").build().getLabels().get(Labels.RUN);
  }
}
