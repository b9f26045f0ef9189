package io.maha.spec.validation;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.maha.spec.code.CodeFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The line by which checkpoints and studies know their model. It is part of the stored formats, so
 * a spec must give the same line in every release.
 */
final class Experiment {
  /**
   * The parameters that each built-in model was first released with, apart from its files. A later
   * one is named only where it is not at its default. Add models, and never change a list.
   */
  static final Map<String, String> FIRST_PARAMETERS =
      Map.ofEntries(
          Map.entry("flocking", "entities range side"),
          Map.entry(
              "game-servers",
              "areas capacity clients congestion congestionSeconds earlyFactor handoverMillis"
                  + " latencySigma localMillis migration networkSeed probeSeconds remoteMillis"
                  + " requestsPerSecond servers serviceMillis"),
          Map.entry(
              "gossip",
              "edgesPerNode entities forwardProbability graphSeed maxHops rumourProbability"
                  + " source"),
          Map.entry(
              "hla-federation",
              "advance bandwidth computeSeconds constrained controlBytes delay interactionBytes"
                  + " interactionProbability links lookahead publishers queuePackets regulating rti"
                  + " subscribers timeStep updateBytes updateRate"),
          Map.entry(
              "manet",
              "alwaysPresent area coordinates entities measureContacts messageBytes mobility range"
                  + " secondsPerStep sendProbability side skipSeconds speed speedSpread stateBytes"
                  + " traffic"),
          Map.entry("phold", "entities lookahead mean remote startEvents"),
          Map.entry(
              "sensor",
              "activeEnergy alertProbability battery dutyCycle entities listenEnergy maxHops period"
                  + " range sensorsPerSink sleepEnergy spacing"));

  private Experiment() {}

  static String describe(
      String model, Optional<CodeFile> code, Map<ModelParameter, Object> values) {
    String first = code.isPresent() ? null : FIRST_PARAMETERS.get(model);
    return values.entrySet().stream()
        .filter(entry -> isNamed(entry.getKey(), entry.getValue(), first))
        .sorted(Comparator.comparing(entry -> entry.getKey().name()))
        .map(entry -> " " + entry.getKey().name() + "=" + canonical(entry.getValue()))
        .collect(
            Collectors.joining(
                "", model + code.map(file -> " sha256:" + file.sha256()).orElse(""), ""));
  }

  private static boolean isNamed(ModelParameter parameter, Object value, @Nullable String first) {
    if (parameter.isInput()) {
      return value instanceof InputFile;
    }
    boolean addedLater = first != null && !List.of(first.split(" ", -1)).contains(parameter.name());
    return !(addedLater && parameter.isDefault(value));
  }

  private static String canonical(Object value) {
    if (value instanceof InputFile input) {
      return "sha256:" + input.sha256();
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      // Double.toString chooses other digits for some values from Java 19 on.
      BigDecimal exact = new BigDecimal(number);
      for (int digits = 1; ; digits++) {
        BigDecimal rounded = exact.round(new MathContext(digits));
        if (rounded.doubleValue() == number) {
          return rounded.toPlainString();
        }
      }
    }
    return value instanceof String text
        ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
        : Scalars.toJson(value).asText();
  }
}
