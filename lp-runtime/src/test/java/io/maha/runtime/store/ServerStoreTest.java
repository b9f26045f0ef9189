package io.maha.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.maha.control.Bearer;
import io.maha.control.CheckpointServer;
import io.maha.control.StoreLocation;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerStoreTest extends BlobStoreContract {
  private static final String SECRET = "the server's secret";

  @TempDir Path volume;
  private StoreServer server;
  private URI endpoint;

  @BeforeEach
  void start() throws IOException {
    listen(0);
  }

  private void listen(int port) throws IOException {
    server =
        new StoreServer(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
            volume,
            SECRET,
            20 * MIB);
    endpoint = URI.create("http://127.0.0.1:" + server.port());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Override
  BlobStore store(String run) {
    return new ServerStore(
        new StoreLocation.Server(endpoint, run),
        CheckpointServer.token(SECRET, run),
        Http.DEADLINE);
  }

  @Test
  void aTokenOpensOnlyItsOwnRun() throws IOException {
    store(run).put("a", out -> out.write(1));
    StoreLocation.Server location = new StoreLocation.Server(endpoint, run);
    BlobStore neighbour =
        new ServerStore(location, CheckpointServer.token(SECRET, "other"), Http.DEADLINE);

    assertThatIOException().isThrownBy(neighbour::list).withMessageContaining("401");
    assertThatIOException().isThrownBy(() -> neighbour.open("a")).withMessageContaining("401");
    assertThatIOException()
        .isThrownBy(() -> neighbour.put("a", out -> {}))
        .withMessageContaining("401");
    assertThatIOException().isThrownBy(() -> neighbour.delete("a")).withMessageContaining("401");
    assertThatIOException()
        .isThrownBy(() -> CheckpointServer.deleteRun(location, "guess"))
        .withMessageContaining("401");
    assertThat(read(store(run), "a")).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /healthz, 200",
    "GET, /, 404",
    "GET, /v1/runs/, 401",
    "GET, /v1/runs/.., 400",
    "DELETE, /v1/runs/mine/../other, 400",
    "DELETE, /v1/runs/mine/%2e%2e, 400",
    "PUT, /v1/runs/mine/a?upload=../b&offset=0&last=true, 400",
    "PUT, /v1/runs/mine/a?upload=1&offset=999999999999&last=true, 409",
    "POST, /v1/runs/mine, 405"
  })
  void answersARunsTokenWith(String method, String path, int status) throws IOException {
    Map<String, String> token =
        Map.of("Authorization", Bearer.header(CheckpointServer.token(SECRET, "mine")));
    assertThat(
            new Http(Http.DEADLINE)
                .send(method, URI.create(endpoint + path), token, Http.NO_BODY)
                .status)
        .isEqualTo(status);
    assertThat(volume).isEmptyDirectory();
  }

  @Test
  void listsRunsAndDeletesOne() throws IOException {
    store("old").put("a", out -> {});
    store("new").put("a", out -> {});
    Files.setLastModifiedTime(
        volume.resolve("old"), FileTime.from(Instant.now().minusSeconds(7200)));
    Map<String, Duration> runs = CheckpointServer.listRuns(endpoint, SECRET);
    assertThat(runs.get("old").toHours()).isEqualTo(2);
    assertThat(runs.get("new").toHours()).isZero();

    CheckpointServer.deleteRun(new StoreLocation.Server(endpoint, "old"), SECRET);
    CheckpointServer.deleteRun(new StoreLocation.Server(endpoint, "old"), SECRET);
    assertThat(CheckpointServer.listRuns(endpoint, SECRET)).containsOnlyKeys("new");
  }

  @Test
  void refusesMoreThanARunMayKeepAndFreesTheParts() throws IOException {
    store(run).put("a", out -> out.write(bytes(12 * MIB)));
    assertThatIOException()
        .isThrownBy(() -> store(run).put("b", out -> out.write(bytes(12 * MIB))))
        .withMessageContaining("a run may keep 20971520 bytes");
    assertThat(volume.resolve(run).toFile().list()).containsExactly("a");
  }

  @Test
  void anUploadOutlastsARestartOfTheServer() throws IOException {
    byte[] content = bytes(5 * MIB);
    store(run)
        .put(
            "a",
            out -> {
              out.write(content, 0, 3 * MIB);
              server.close();
              listen(endpoint.getPort());
              out.write(content, 3 * MIB, 2 * MIB);
            });
    assertThat(read(store(run), "a")).isEqualTo(content);
  }

  @Test
  void neverMixesTwoVersionsOfABlob() throws IOException {
    store(run).put("a", out -> out.write(bytes(3 * MIB)));
    try (InputStream in = store(run).open("a")) {
      store(run).put("a", out -> out.write(new byte[3 * MIB]));
      assertThatIOException().isThrownBy(in::readAllBytes).withMessageContaining("was replaced");
    }
  }

  @Test
  void givesUpOnAServerThatIsDownOrSilent() throws IOException {
    server.close();
    assertThatIOException()
        .isThrownBy(store(run)::list)
        .withMessageContaining("cannot list " + endpoint);

    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      URI address = URI.create("http://127.0.0.1:" + silent.getLocalPort());
      BlobStore store =
          new ServerStore(new StoreLocation.Server(address, run), "token", Duration.ofSeconds(1));
      assertThatIOException()
          .isThrownBy(() -> store.put("a", out -> out.write(bytes(9 * MIB))))
          .withMessageEndingWith("no answer within 1 s");
    }
  }
}
