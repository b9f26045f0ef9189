package io.maha.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;

class PeuLaunchTest {
  static Stream<StoreLocation> stores() {
    URI endpoint = URI.create("http://127.0.0.1:9000");
    return Stream.of(
        new StoreLocation.Directory(Path.of("/a b/c=d,e")),
        new StoreLocation.S3(endpoint, "us-east-1", "bucket", "runs/a"),
        new StoreLocation.Server(endpoint, "uid-1"));
  }

  private static PeuLaunch launch(StoreLocation store) {
    return new PeuLaunch(
        Path.of("/etc/my run.yaml"),
        new PeuLaunch.Attempt("uid-1", 3, 1, Instant.parse("2026-01-02T03:04:05.678Z")),
        1,
        List.of(new PeuLaunch.Peer("peu-0.run", 1, 2, 3), new PeuLaunch.Peer("::1", 4, 5, 6)),
        "::1",
        new PeuLaunch.SharedMemory(Path.of("/dev/shm/x"), 1L << 33),
        new PeuLaunch.Timeouts(Duration.ofMinutes(2), Duration.ofMillis(1500), Duration.ZERO),
        store == null ? null : new PeuLaunch.Checkpoints(store, Duration.ofSeconds(60)),
        store == null ? null : Path.of("steps.csv"),
        Path.of("/dev/termination-log"),
        store != null,
        store == null ? null : URI.create("http://127.0.0.1:8080/peu/v1/runs/a"));
  }

  @ParameterizedTest
  @NullSource
  @MethodSource("stores")
  void survivesTheCommandLine(StoreLocation store) {
    assertThat(PeuLaunch.parse(launch(store).arguments())).isEqualTo(launch(store));
  }

  @Test
  void namesTheArgumentAtFault() {
    assertThatThrownBy(() -> parseWith("--colour=red")).hasMessage("unknown option --colour");
    assertThatThrownBy(() -> parseWith("--index=0")).hasMessage("--index is given more than once");
    assertThatThrownBy(() -> parseWith("--peer=a,1")).hasMessageStartingWith("--peer is malformed");
    assertThatThrownBy(() -> PeuLaunch.parse(List.of())).hasMessage("--spec is missing");
  }

  private static void parseWith(String extra) {
    List<String> arguments = new ArrayList<>(launch(null).arguments());
    arguments.add(extra);
    PeuLaunch.parse(arguments);
  }

  @Test
  void readsASecretFromAVariableOrAFile(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("secret"), "from-file\n");
    assertThat(Secret.RUN.read(Map.of("MAHA_RUN_SECRET", "direct"))).isEqualTo("direct");
    assertThat(Secret.RUN.read(Map.of("MAHA_RUN_SECRET_FILE", file.toString())))
        .isEqualTo("from-file");
    assertThatThrownBy(() -> Secret.RUN.read(Map.of("MAHA_RUN_SECRET", " ")))
        .hasMessage("set MAHA_RUN_SECRET or MAHA_RUN_SECRET_FILE");
  }
}
