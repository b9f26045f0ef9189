package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.PeuClient;
import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.runtime.output.JsonText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machines that an attempt's PEUs run on, for the result. */
final class Machines {
  private static final Duration CALL_DEADLINE = Duration.ofSeconds(5);

  private final PeuLaunch launch;
  private final Map<String, String> environment;
  private @Nullable ArrayNode all;

  Machines(PeuLaunch launch, Map<String, String> environment) {
    this.launch = launch;
    this.environment = environment;
  }

  static ObjectNode thisOne() {
    return JsonNodeFactory.instance
        .objectNode()
        .put(
            "host",
            firstLine("/proc/sys/kernel/hostname", "")
                .orElse(System.getenv().getOrDefault("HOSTNAME", "")))
        .put("os", System.getProperty("os.name") + " " + System.getProperty("os.version"))
        .put("architecture", System.getProperty("os.arch"))
        .put(
            "processor",
            firstLine("/proc/cpuinfo", "model name")
                .map(line -> line.replaceFirst(".*?: *", ""))
                .orElse(""))
        .put("cores", Runtime.getRuntime().availableProcessors())
        .put("heapBytes", Runtime.getRuntime().maxMemory())
        .put("java", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
  }

  /** Asks the other PEUs, once. A run is not held up for long, or failed, for want of an answer. */
  synchronized ArrayNode all() {
    if (all == null) {
      all = JsonNodeFactory.instance.arrayNode();
      all.addObject().put("peu", 0).setAll(thisOne());
      boolean reachable = true;
      for (int peu = 1; peu < launch.peers().size(); peu++) {
        PeuLaunch.Peer peer = launch.peers().get(peu);
        ObjectNode machine = all.addObject().put("peu", peu).put("host", peer.host());
        reachable = reachable && ask(peer, machine);
      }
    }
    return all;
  }

  private boolean ask(PeuLaunch.Peer peer, ObjectNode into) {
    try (PeuClient client =
        new PeuClient(
            peer.host(),
            peer.controlPort(),
            launch.attempt().number(),
            Secret.RUN.read(environment),
            CALL_DEADLINE)) {
      into.setAll(JsonText.parse(client.status().getMachineBytes().newInput()));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<String> firstLine(String file, String prefix) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(prefix)).findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}
