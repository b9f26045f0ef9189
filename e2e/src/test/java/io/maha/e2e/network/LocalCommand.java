package io.maha.e2e.network;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code maha run --json} did in a namespace. {@code ./maha} must have been built. */
record LocalCommand(int exitCode, String output, String errors) {
  static final Path JAR = Path.of("../cli/target/maha.jar").toAbsolutePath().normalize();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static LocalCommand run(Namespace namespace, Path scratch, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", JAR.toString(), "run", "--json"));
    command.addAll(List.of(arguments));
    Path output = Files.createTempFile(scratch, "output", "");
    Path errors = Files.createTempFile(scratch, "errors", "");
    Process process =
        namespace
            .process(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(4, MINUTES)).as("%s ends", command).isTrue();
      return new LocalCommand(
          process.exitValue(), Files.readString(output), Files.readString(errors));
    } finally {
      process.destroyForcibly();
    }
  }

  String digest() throws IOException {
    assertThat(exitCode).as(errors).isZero();
    return new ObjectMapper().readTree(output).required("digest").asText();
  }
}
