package io.maha.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.cli.local.ResultFiles;
import io.maha.runtime.peu.Provenance;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.validation.ValidRun;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A result that is to be made again, to see whether its digest holds. */
record Rerun(Path file, JsonNode result) {
  /** Empty unless the file is a result, which unlike a spec has a format's version and a digest. */
  static Optional<Rerun> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zeros and its byte-order mark, every encoding of JSON starts as ASCII does.
      String start = new String(in.readNBytes(4096), UTF_8).replaceAll("[^!-~]", "");
      boolean isResult = start.startsWith("{") && start.contains("\"formatVersion\":");
      return isResult ? Optional.of(new Rerun(file, ResultFiles.read(file))) : Optional.empty();
    } catch (IOException e) {
      // The spec's reader has the words for a file that cannot be read.
      return Optional.empty();
    }
  }

  /** The result's spec, without where it was saved, and with its files where they are now. */
  SpecDocument spec() {
    ObjectNode spec = result.path("spec").deepCopy();
    spec.remove(List.of("checkpoint", "backoffLimit", "activeDeadlineSeconds"));
    Map<String, String> moved = new HashMap<>();
    hashes(result.path("provenance")).keySet().forEach(path -> moved.put(path, find(path)));
    return SpecDocument.of(file.toString(), spec.objectNode().set("spec", replace(spec, moved)));
  }

  /** What differs from the result's own making, and so may explain another digest. */
  List<String> changes(ValidRun run) {
    JsonNode then = result.path("provenance");
    JsonNode now = Provenance.of(run);
    List<String> changes = new ArrayList<>();
    if (then.has("version") && !then.path("version").equals(now.path("version"))) {
      changes.add("the result was made by maha " + then.path("version").asText());
    }
    hashes(now)
        .forEach(
            (path, sha256) -> {
              if (!hashes(then).containsValue(sha256)) {
                changes.add(path + " is not the file that the result was made with");
              }
            });
    return changes;
  }

  String digest() {
    return result.path("digest").asText();
  }

  private static Map<String, String> hashes(JsonNode provenance) {
    Map<String, String> hashes = new LinkedHashMap<>();
    provenance
        .findParents("file")
        .forEach(entry -> hashes.put(entry.path("file").asText(), entry.path("sha256").asText()));
    return hashes;
  }

  /** A file that is no longer where it was is sought beside the result, and then here. */
  private String find(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return Stream.of(
            new File(path),
            new File(file.toAbsolutePath().toFile().getParent(), name),
            new File(name))
        .filter(File::isFile)
        .map(File::getAbsolutePath)
        .findFirst()
        .orElse(path);
  }

  private static JsonNode replace(JsonNode node, Map<String, String> texts) {
    if (node instanceof ObjectNode object) {
      object.properties().forEach(field -> field.setValue(replace(field.getValue(), texts)));
    } else if (node instanceof ArrayNode array) {
      return array
          .arrayNode()
          .addAll(array.valueStream().map(item -> replace(item, texts)).toList());
    } else if (node.isTextual()) {
      return JsonNodeFactory.instance.textNode(texts.getOrDefault(node.asText(), node.asText()));
    }
    return node;
  }
}
