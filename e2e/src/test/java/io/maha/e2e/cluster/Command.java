package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program's exit code and output. */
record Command(int exitCode, String output, String errors) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private static final long MAX_MINUTES = 11;

  /** Runs it in the repository's root. */
  static Command run(String input, List<String> command) {
    try {
      Path folder = Files.createTempDirectory("maha-e2e");
      Path given = Files.writeString(folder.resolve("input"), input);
      Path output = folder.resolve("output");
      Path errors = folder.resolve("errors");
      Process process =
          new ProcessBuilder(command)
              .directory(ROOT.toFile())
              .redirectInput(given.toFile())
              .redirectOutput(output.toFile())
              .redirectError(errors.toFile())
              .start();
      try {
        assertThat(process.waitFor(MAX_MINUTES, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
        return new Command(process.exitValue(), Files.readString(output), Files.readString(errors));
      } finally {
        process.destroy();
        for (Path path : List.of(given, output, errors, folder)) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** The output of a command that must have succeeded. */
  String succeeded() {
    assertThat(exitCode).as("the exit code, after:%n%s%s", output, errors).isZero();
    return output;
  }

  /** The errors of a command that must have failed. */
  String refused() {
    assertThat(exitCode).as("the exit code, after:%n%s", output).isNotZero();
    return errors;
  }
}
