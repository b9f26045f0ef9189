package io.maha.spec.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads a SimulationRun in YAML or JSON, told apart by content. Every fault is an {@link
 * InvalidSpecException}.
 */
public final class SpecReader {
  /** About what Kubernetes stores for one resource. */
  public static final int MAX_BYTES = 1 << 20;

  public static final int MAX_DEPTH = 64;

  /** Counted with every alias expanded. */
  static final int MAX_VALUES = 100_000;

  private SpecReader() {}

  public static SpecDocument read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in).in(file.resolveSibling(""));
    } catch (IOException e) {
      throw InvalidSpecException.unreadable(file, e);
    }
  }

  /** Reads a stream. The source names it in messages. */
  public static SpecDocument read(String source, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InvalidSpecException(source, "", "is larger than the limit of 1 MiB");
    }
    TreeBuilder tree = parse(source, TextDecoder.decode(source, bytes));
    JsonNode root = tree.root();
    if (root instanceof ObjectNode object) {
      return new SpecDocument(source, object, tree.origins());
    }
    throw new InvalidSpecException(
        source,
        "",
        root.isNull()
            ? "is empty"
            : "must be one SimulationRun, with fields such as kind and spec");
  }

  /** A value written in YAML, such as a field's default. */
  public static JsonNode value(String yaml) {
    return YamlTree.value("", yaml);
  }

  private static TreeBuilder parse(String source, String text) {
    String start = text.stripLeading();
    if (!start.startsWith("{") && !start.startsWith("/")) {
      return YamlTree.parse(source, text);
    }
    // YAML refuses JSON's tabs and some of its escapes, and JSON refuses YAML's flow style.
    try {
      return JsonTree.parse(source, text);
    } catch (InvalidSpecException asJson) {
      try {
        return YamlTree.parse(source, text);
      } catch (InvalidSpecException asYaml) {
        throw start.startsWith("/") || start.substring(1).stripLeading().startsWith("\"")
            ? asJson
            : asYaml;
      }
    }
  }
}
