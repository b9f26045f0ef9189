package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The way from a free port on loopback to the service's pod. It ends with that pod. */
final class PortForward implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("Forwarding from (\\S+) ->");

  private final Process process;
  private final URI url;

  PortForward() throws IOException {
    Path log = Files.createTempFile(Path.of("target"), "port-forward", ".log");
    String pod = "pod/" + Cluster.podOf("api").getMetadata().getName();
    Cluster.kubectl("wait", "--for=condition=Ready", "--timeout=3m", pod);
    process =
        new ProcessBuilder(
                Cluster.kubectlCommand(
                    Cluster.RELEASE, "port-forward", "--address=127.0.0.1", pod, ":8080"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Cluster.await("the port is open")
        .until(() -> !process.isAlive() || READY.matcher(Files.readString(log)).find());
    Matcher ready = READY.matcher(Files.readString(log));
    assertThat(ready.find()).as(Files.readString(log)).isTrue();
    url = URI.create("http://" + ready.group(1));
  }

  URI url() {
    return url;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
