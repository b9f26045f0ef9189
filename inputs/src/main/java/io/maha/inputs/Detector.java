package io.maha.inputs;

import io.maha.inputs.Head.Row;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a file's format by its content, and hands it to that format's reader. */
final class Detector {
  private static final Pattern XML = Pattern.compile("\\s*<[?!A-Za-z]");
  private static final Pattern GML =
      Pattern.compile("(?im)^(?:[^#%\\r\\n]{0,200}[ \\t])?graph\\s*\\[");
  private static final Pattern BONNMOTION_PARAMETERS =
      Pattern.compile("(?m)^(model|nn|randomSeed)=");

  /** Their rows could pass for edges. */
  private static final Map<Pattern, String> UNSUPPORTED =
      Map.of(
          Pattern.compile("\\A\\s*[\\[{]\\s*[\\[{\"]"), "JSON",
          Pattern.compile("(?im)^\\*vertices\\s"), "a Pajek network",
          Pattern.compile("(?m)^p \\w+ +\\d+ +\\d+"), "a DIMACS graph",
          Pattern.compile("(?m)^(strict )?(di)?graph\\b[^\\n\\[]{0,80}\\s*\\{"),
              "a Graphviz graph");

  private Detector() {}

  static Input read(TextFile file) throws IOException {
    String opening = file.opening();
    if (XML.matcher(opening).lookingAt()) {
      return readXml(file);
    }
    for (Map.Entry<Pattern, String> other : UNSUPPORTED.entrySet()) {
      if (other.getKey().matcher(opening).find()) {
        throw unknown(file, "is " + other.getValue());
      }
    }
    if (GML.matcher(opening).find()) {
      return GmlReader.read(file);
    }
    Head head = new Head(file);
    if (BONNMOTION_PARAMETERS.matcher(opening).find()
        || (head.rows.isEmpty() && file.hasExtension("params"))) {
      throw file.refusal("holds BonnMotion's parameters; give the .movements file beside it");
    }
    if (head.rows.isEmpty()) {
      throw file.refusal("is empty, or holds only comments");
    }
    Optional<Format> declared = head.declaredFormat();
    return declared.isPresent() ? readAs(declared.get(), head) : readText(head);
  }

  private static Input readXml(TextFile file) throws IOException {
    try (Xml xml = new Xml(file)) {
      xml.nextChild(0);
      return switch (xml.name()) {
        case "graphml" -> GraphMlReader.read(xml);
        case "fcd-export" -> FcdReader.read(xml);
        default -> throw unknown(file, "is XML with the root " + InputException.quote(xml.name()));
      };
    }
  }

  private static Input readAs(Format format, Head head) throws IOException {
    return switch (format) {
      case NS2 -> Ns2Reader.read(head.file);
      case BONNMOTION -> BonnMotionReader.read(head);
      case ONE -> OneReader.read(head);
      case EDGELIST -> EdgeListReader.read(head);
      case MTX -> MatrixMarketReader.read(head);
      case METIS -> MetisReader.read(head);
      case GML -> GmlReader.read(head.file);
      case FCD, GRAPHML -> readXml(head.file);
    };
  }

  private static Input readText(Head head) throws IOException {
    if (MatrixMarketReader.recognises(head)) {
      return MatrixMarketReader.read(head);
    } else if (Ns2Reader.recognises(head)) {
      return Ns2Reader.read(head.file);
    } else if (EdgeColumns.areNamed(head)) {
      return EdgeListReader.read(head);
    } else if (OneReader.recognises(head)) {
      return OneReader.read(head);
    } else if (!MetisReader.hasHeader(head)) {
      return readPlainRows(head);
    }
    // Counts that fit, and lists that agree with each other, do not come about by chance.
    try {
      return MetisReader.read(head);
    } catch (InputException notMetis) {
      try {
        return readPlainRows(head);
      } catch (InputException notPlain) {
        throw looksLikeAdjacency(head) ? notMetis : notPlain;
      }
    }
  }

  private static Input readPlainRows(Head head) throws IOException {
    return BonnMotionReader.recognises(head)
        ? BonnMotionReader.read(head)
        : EdgeListReader.read(head);
  }

  private static boolean looksLikeAdjacency(Head head) {
    List<Row> body = head.numericBody();
    Row header = body.get(0);
    long otherWidths = body.stream().filter(row -> row.width() != header.width()).count();
    return head.file.hasExtension("graph", "metis")
        || (4 * otherWidths > body.size()
            && 2 * Numbers.whole(header.fields().get(0)) > body.size());
  }

  static InputException unknown(TextFile file, String what) {
    return file.refusal(
        what
            + ", which is not a known trace (ns-2, BonnMotion, SUMO floating-car data, ONE) or"
            + " graph (edge list, Matrix Market, METIS, GML, GraphML)");
  }
}
