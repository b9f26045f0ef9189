package io.maha.e2e.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A network and mount namespace with no way out. It lasts while its holder's input is open, so even
 * a test that is killed leaves nothing behind.
 */
final class Namespace implements AutoCloseable {
  private final Process holder;

  Namespace() throws IOException {
    holder =
        new ProcessBuilder(
                "unshare",
                "--net",
                "--mount",
                "sh",
                "-c",
                "ip link set lo up && echo ready && exec cat")
            .redirectErrorStream(true)
            .start();
    assertThat(holder.inputReader(UTF_8).readLine())
        .as("a new namespace, which needs root")
        .isEqualTo("ready");
  }

  /** Joins two namespaces by one link, which is {@code wire} in both. */
  static void link(Namespace one, String oneAddress, Namespace other, String otherAddress)
      throws Exception {
    one.run(
        "ip",
        "link",
        "add",
        "wire",
        "type",
        "veth",
        "peer",
        "name",
        "wire",
        "netns",
        Long.toString(other.holder.pid()));
    one.bringUp(oneAddress);
    other.bringUp(otherAddress);
  }

  private void bringUp(String address) throws Exception {
    run("ip", "address", "add", address + "/30", "dev", "wire");
    run("ip", "link", "set", "wire", "up");
  }

  ProcessBuilder process(List<String> command) {
    List<String> entered =
        new ArrayList<>(
            List.of("nsenter", "--net", "--mount", "--target", Long.toString(holder.pid())));
    entered.addAll(command);
    return new ProcessBuilder(entered);
  }

  /** The output of a short command, which must succeed. */
  String run(String... command) throws Exception {
    Process process = process(List.of(command)).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s said: %s", List.of(command), output).isZero();
    return output;
  }

  /** A path of this namespace, as the test sees it. */
  Path outside(Path inside) {
    return Path.of("/proc/" + holder.pid() + "/root" + inside);
  }

  @Override
  public void close() {
    holder.destroyForcibly().onExit().join();
  }
}
