package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An example file with some settings changed, to be run by the maha command. */
record Scenario(Path checkout, String example, List<String> settings, String javaOptions) {
  /** Something done to a run from outside, once its command has started. */
  interface Meddling {
    void with(ProcessHandle command) throws IOException, InterruptedException;
  }

  Scenario(Path checkout, String example) {
    this(checkout, example, List.of(), "");
  }

  Scenario set(String... changes) {
    return new Scenario(
        checkout,
        example,
        Stream.concat(settings.stream(), Stream.of(changes)).toList(),
        javaOptions);
  }

  /** More or fewer hosts, at the same density. */
  Scenario entities(long count) {
    return set("model.parameters.entities=" + count, "model.parameters.side=" + sideFor(count));
  }

  /** With the default placement and heuristic, which keep neighbours on one LP. */
  Scenario compact() {
    return set("placement=spatial", "migration.heuristic=auto");
  }

  static double sideFor(long entities) {
    return Math.rint(100 * Math.sqrt((double) entities));
  }

  Scenario withJavaOptions(String options) {
    return new Scenario(checkout, example, settings, options);
  }

  JsonNode run() throws IOException, InterruptedException {
    return run(command -> {});
  }

  JsonNode run(Meddling meddling) throws IOException, InterruptedException {
    return runIn(Files.createTempDirectory("maha-benchmark"), meddling);
  }

  /** Deletes the output folder afterwards. */
  JsonNode runIn(Path out, Meddling meddling) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(checkout.resolve("maha").toString(), "run", "--json"));
    command.addAll(
        List.of(checkout.resolve("examples/" + example).toString(), "--out", out.toString()));
    settings.forEach(setting -> command.addAll(List.of("--set", setting)));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_OPTS", javaOptions);
    try {
      long start = System.nanoTime();
      JsonNode result = resultOf(builder, meddling);
      result.withObjectProperty("seconds").put("command", (System.nanoTime() - start) / 1e9);
      return result;
    } finally {
      delete(out);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  /** Runs a program that prints one JSON object. */
  static JsonNode resultOf(ProcessBuilder builder, Meddling meddling)
      throws IOException, InterruptedException {
    return new ObjectMapper().readTree(outputOf(builder, meddling));
  }

  static String outputOf(ProcessBuilder builder) throws IOException, InterruptedException {
    return outputOf(builder, command -> {});
  }

  private static String outputOf(ProcessBuilder builder, Meddling meddling)
      throws IOException, InterruptedException {
    Path errors = Files.createTempFile("maha-benchmark", ".log");
    Process process = builder.redirectError(errors.toFile()).start();
    try {
      meddling.with(process.toHandle());
      byte[] output = process.getInputStream().readAllBytes();
      if (process.waitFor() != 0) {
        throw new IOException(
            String.join(" ", builder.command()) + "\n" + Files.readString(errors));
      }
      return new String(output, StandardCharsets.UTF_8);
    } finally {
      process.destroy();
      Files.delete(errors);
    }
  }
}
