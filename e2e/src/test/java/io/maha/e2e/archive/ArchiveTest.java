package io.maha.e2e.archive;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code mvn package} has made, unpacked far from the checkout. */
class ArchiveTest {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("with a space"));
    try (DirectoryStream<Path> archives =
        Files.newDirectoryStream(Path.of("../target"), "maha-*.tar.gz")) {
      String archive = archives.iterator().next().toAbsolutePath().toString();
      succeed(new ProcessBuilder("tar", "-xf", archive, "--strip-components=1"));
    }
  }

  private static ProcessBuilder maha(String... arguments) {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/maha").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private static Process start(ProcessBuilder builder, Path log) throws IOException {
    return builder
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private static String succeed(ProcessBuilder builder) throws Exception {
    Path log = Files.createTempFile(folder, "command", ".log");
    Process process = start(builder, log);
    try {
      assertThat(process.waitFor(3, MINUTES) && process.exitValue() == 0)
          .as("%s said: %s", builder.command(), Files.readString(log))
          .isTrue();
      return Files.readString(log);
    } finally {
      process.destroy();
    }
  }

  @Test
  void everyExampleIsValid() throws Exception {
    try (Stream<Path> files = Files.walk(home.resolve("examples"))) {
      List<Path> specs = files.filter(file -> file.toString().endsWith(".yaml")).toList();

      assertThat(specs).hasSizeGreaterThan(20);
      for (Path spec : specs) {
        succeed(maha("validate", spec.toString()));
      }
    }
  }

  @Test
  void itsServiceGivesTheDigestOfItsCommand() throws Exception {
    String alone = succeed(maha("run", "examples/flocking.yaml", "--set=peus=2", "--json"));
    Path log = folder.resolve("service.log");
    Process service = start(maha("serve", "--port=0"), log);
    try {
      String said =
          await()
              .atMost(2, MINUTES)
              .until(() -> Files.readString(log), text -> text.contains("maha_"));
      ProcessBuilder submit = maha("submit", "examples/flocking.yaml", "--watch");
      submit.environment().put("MAHA_URL", first("http://127.0.0.1:\\d+", said));
      submit.environment().put("MAHA_TOKEN", first("maha_[\\w-]+", said));

      assertThat(succeed(submit)).contains(first("[0-9a-f]{64}", alone));
    } finally {
      service.destroy();
      service.waitFor();
    }
  }

  private static String first(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertThat(match.find()).as("%s in %s", pattern, text).isTrue();
    return match.group();
  }
}
