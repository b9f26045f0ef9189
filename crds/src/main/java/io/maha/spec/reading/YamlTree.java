package io.maha.spec.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds a tree from YAML's events, so that no tag can name a class and every limit is ours. */
final class YamlTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String STANDARD_TAG = "tag:yaml.org,2002:";
  private static final String MERGE_KEY = "<<";

  private final Parser parser;
  private final TreeBuilder tree;
  private final Map<String, JsonNode> anchors = new HashMap<>();

  private YamlTree(String text, TreeBuilder tree) {
    this.parser = new ParserImpl(new StreamReader(text), new LoaderOptions());
    this.tree = tree;
  }

  static TreeBuilder parse(String source, String text) {
    TreeBuilder tree = new TreeBuilder(source);
    // SnakeYAML takes tabs in fewer places than YAML does, and editors leave them at line ends.
    String trimmed = text.indexOf('\t') < 0 ? text : withoutLooseTabs(text);
    try {
      new YamlTree(trimmed, tree).documents();
      return tree;
    } catch (MarkedYAMLException e) {
      String cause =
          e.getProblem().contains("(TAB)") ? "indent with spaces, not tabs" : e.getProblem();
      if (e.getContext() != null && e.getContextMark() != null) {
        cause += ", " + e.getContext() + " from line " + (e.getContextMark().getLine() + 1);
      }
      if (text.indexOf('\u00A0') >= 0) {
        cause +=
            "; line "
                + TextDecoder.lineAt(text, text.indexOf('\u00A0'))
                + " has a no-break space, which is no space to YAML";
      }
      throw tree.fault(e.getProblemMark().getLine() + 1L, "", "is not YAML: " + cause);
    } catch (ReaderException e) {
      throw tree.fault(
          TextDecoder.lineAt(text, Math.max(0, text.indexOf(e.getCodePoint()))),
          "",
          String.format("is not YAML: it has the control character U+%04X", e.getCodePoint()));
    } catch (YAMLException e) {
      throw new InvalidSpecException(source, "", "is not YAML: " + e.getMessage());
    }
  }

  static JsonNode value(String source, String text) {
    return parse(source, text).root();
  }

  private static String withoutLooseTabs(String text) {
    return String.join("\n", text.lines().map(String::stripTrailing).toList());
  }

  private void documents() {
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      if (parser.getEvent().is(Event.ID.DocumentStart)) {
        int line = line(parser.peekEvent());
        JsonNode document = node("", 0);
        if (!document.isNull()) {
          if (!tree.root().isNull()) {
            throw tree.fault(line, "", "a file holds one SimulationRun, but more follows here");
          }
          tree.finish(document);
        }
      }
    }
  }

  private JsonNode node(String field, int depth) {
    NodeEvent event = (NodeEvent) parser.getEvent();
    if (event instanceof AliasEvent) {
      JsonNode target = anchors.get(event.getAnchor());
      if (target == null) {
        throw tree.fault(line(event), field, "refers to no earlier anchor");
      }
      countAll(target, depth, line(event));
      return target.deepCopy();
    }
    tree.count(depth, line(event));
    JsonNode node;
    if (event instanceof ScalarEvent scalar) {
      node = scalar(scalar, field);
    } else {
      node = event instanceof MappingStartEvent ? mapping(field, depth) : sequence(field, depth);
    }
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), node);
    }
    return node;
  }

  private void countAll(JsonNode node, int depth, int line) {
    tree.count(depth, line);
    node.forEach(child -> countAll(child, depth + 1, line));
  }

  private JsonNode scalar(ScalarEvent event, String field) {
    String tag = event.getTag();
    if (tag != null && !tag.startsWith(STANDARD_TAG)) {
      throw tree.fault(line(event), field, "has the unknown tag " + Problem.shorten(tag));
    }
    if (tag == null ? !event.isPlain() : tag.equals(STANDARD_TAG + "str")) {
      return NODES.textNode(event.getValue());
    }
    try {
      return YamlScalars.resolve(event.getValue());
    } catch (NumberFormatException e) {
      throw tree.fault(line(event), field, String.valueOf(e.getMessage()));
    }
  }

  private ObjectNode mapping(String parent, int depth) {
    ObjectNode object = NODES.objectNode();
    Set<String> written = new HashSet<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Event event = parser.getEvent();
      if (!(event instanceof ScalarEvent key)) {
        throw tree.fault(line(event), parent, "has a key that is not plain text");
      }
      String field = SpecDocument.child(parent, key.getValue());
      if (!written.add(key.getValue())) {
        throw tree.duplicate(field, line(key));
      }
      tree.place(field, line(key));
      JsonNode value = node(field, depth + 1);
      if (key.isPlain() && key.getValue().equals(MERGE_KEY)) {
        merge(value, object, field, line(key));
      } else {
        object.set(key.getValue(), value);
      }
    }
    parser.getEvent();
    return object;
  }

  private void merge(JsonNode value, ObjectNode into, String field, int line) {
    for (JsonNode merged : value.isArray() ? value : List.of(value)) {
      if (!merged.isObject()) {
        throw tree.fault(line, field, "can merge only mappings");
      }
      merged.properties().forEach(entry -> into.putIfAbsent(entry.getKey(), entry.getValue()));
    }
  }

  private ArrayNode sequence(String parent, int depth) {
    ArrayNode array = NODES.arrayNode();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      String field = parent + "[" + array.size() + "]";
      tree.place(field, line(parser.peekEvent()));
      array.add(node(field, depth + 1));
    }
    parser.getEvent();
    return array;
  }

  private static int line(Event event) {
    return event.getStartMark().getLine() + 1;
  }
}
