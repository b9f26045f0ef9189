package io.maha.spec.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A SimulationRun as it was written, not yet validated, and where each of its fields came from. */
public final class SpecDocument {
  private static final String SET = "--set";

  private final String source;
  private final ObjectNode root;
  private final Map<String, String> origins;
  private final Path folder;

  SpecDocument(String source, ObjectNode root, Map<String, String> origins) {
    this(source, root, origins, Path.of(""));
  }

  private SpecDocument(String source, ObjectNode root, Map<String, String> origins, Path folder) {
    this.folder = folder;
    this.source = source;
    this.root = root;
    this.origins = origins;
  }

  /** A document that is part of another file, and has no lines of its own. */
  public static SpecDocument of(String source, ObjectNode root) {
    return new SpecDocument(source, root.deepCopy(), Map.of());
  }

  /** A copy whose relative paths start from this folder, instead of the working directory. */
  public SpecDocument in(Path newFolder) {
    return new SpecDocument(source, root, origins, newFolder);
  }

  /**
   * The absolute path of a file that a field names. One from the command line is first sought where
   * it was typed.
   */
  public Path resolve(String field, String path) {
    boolean typed = locate(new Problem(field, "")).source().equals(SET);
    Path file =
        (typed && Files.exists(Path.of(path)) ? Path.of(path) : folder.resolve(path))
            .toAbsolutePath();
    try {
      // Only the folder, since the name of a link may say what format its file has.
      Path parent = file.getParent();
      return parent == null ? file : parent.toRealPath().resolve(file.getFileName());
    } catch (IOException absent) {
      return file;
    }
  }

  public ObjectNode tree() {
    return root.deepCopy();
  }

  /** The path of a field of an object, as {@link Problem#field()} gives it. */
  public static String child(String parent, String name) {
    return parent.isEmpty() ? Problem.shorten(name) : parent + "." + Problem.shorten(name);
  }

  /**
   * A copy with one field replaced.
   *
   * @param assignment {@code PATH=VALUE}: the path is relative to {@code spec}, the value is YAML,
   *     and {@code null} brings back the default
   */
  public SpecDocument set(String assignment) {
    int equals = assignment.indexOf('=');
    String given = assignment.substring(0, Math.max(equals, 0)).strip();
    String path = given.startsWith("spec.") ? given : "spec." + given;
    // A sweep's keys are paths themselves.
    List<String> names = List.of(path.split("\\.", path.startsWith("spec.sweep.") ? 3 : -1));
    if (names.contains("") || names.size() > SpecReader.MAX_DEPTH) {
      throw new InvalidSpecException(
          SET,
          "",
          "expected PATH=VALUE, such as steps=100, but got " + Problem.shorten(assignment));
    }
    String value = assignment.substring(equals + 1);
    if (value.isBlank()) {
      throw new InvalidSpecException(SET, path, "has no value; null brings back the default");
    }

    ObjectNode copy = tree();
    Map<String, String> newOrigins = new HashMap<>(origins);
    ObjectNode parent = copy;
    String field = "";
    for (String name : names.subList(0, names.size() - 1)) {
      field = child(field, name);
      JsonNode next = parent.path(name);
      if (next instanceof ObjectNode object) {
        parent = object;
      } else if (next.isMissingNode() || next.isNull()) {
        parent = parent.putObject(name);
        newOrigins.put(field, SET);
      } else {
        throw new InvalidSpecException(SET, path, field + " has no fields");
      }
    }
    parent.set(names.get(names.size() - 1), YamlTree.value(SET + " " + given, value));
    newOrigins.keySet().removeIf(key -> key.startsWith(path + ".") || key.startsWith(path + "["));
    newOrigins.put(path, SET);
    return new SpecDocument(source, copy, newOrigins, folder);
  }

  /** The problem, placed at its field, or at the nearest enclosing one that was written. */
  public Problem locate(Problem problem) {
    if (!problem.source().isEmpty()) {
      return problem;
    }
    String field = problem.field();
    while (!field.isEmpty() && !origins.containsKey(field)) {
      field =
          field.substring(0, Math.max(0, Math.max(field.lastIndexOf('.'), field.lastIndexOf('['))));
    }
    return new Problem(origins.getOrDefault(field, source), problem.field(), problem.message());
  }
}
