package io.maha.operator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.operator.Fixtures;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultPartsTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "€", "😀", "ab😀"})
  void eachFitsAConfigMapAndTheyJoinInTheOrderOfTheirNames(String text) {
    String json = '"' + text.repeat(3_500_000 / text.length()) + '"';
    List<byte[]> stored =
        ResultParts.of(Fixtures.NAMES, json).stream()
            .sorted(Comparator.comparing(part -> part.getMetadata().getName()))
            .map(part -> part.getData().get("result.json").getBytes(StandardCharsets.UTF_8))
            .toList();
    assertThat(stored).hasSizeGreaterThan(10).allMatch(bytes -> bytes.length < 1 << 20);
    String joined =
        stored.stream()
            .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
            .collect(Collectors.joining());
    assertThat(joined.equals(json)).isTrue();
  }
}
