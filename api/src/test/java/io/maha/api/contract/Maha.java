package io.maha.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The packaged command, as {@code ./maha} starts it, in a working folder. */
public record Maha(Path folder, Map<String, String> environment) {
  /** What a command has printed. */
  public record Output(String out, String err) {}

  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  public Maha(Path folder) {
    this(folder, Map.of());
  }

  public Maha as(Rest holder) {
    return new Maha(
        folder, Map.of("MAHA_URL", holder.url().toString(), "MAHA_TOKEN", holder.token()));
  }

  public Output exits(int code, String... arguments) throws IOException, InterruptedException {
    return programExits(code, command(List.of(arguments)));
  }

  /** Runs any other program in the same way. */
  public Output programExits(int code, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    Process process =
        process(command).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(Rest.PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("%s ends, after:%n%s", command, Files.readString(err))
          .isTrue();
      Output output = new Output(Files.readString(out), Files.readString(err));
      assertThat(process.exitValue()).as("%s", output).isEqualTo(code);
      return output;
    } finally {
      process.destroyForcibly();
    }
  }

  /** What {@code maha run} makes of a document in the working folder. */
  public String digestOf(String document) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(folder, "run", ".yaml"), document);
    return Answer.parse(exits(0, "run", file.toString(), "--json").out())
        .required("digest")
        .asText();
  }

  static List<String> command(List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                ROOT.resolve("cli/target/maha.jar").toString()));
    command.addAll(arguments);
    return command;
  }

  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("MAHA_"));
    builder.environment().putAll(environment);
    return builder;
  }
}
