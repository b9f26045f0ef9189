package io.maha.inputs;

import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A cursor over the elements of an XML file. It expands no entity and fetches nothing. */
final class Xml implements Closeable {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TEXT = 1 << 20;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final String NO_ENTITIES = "declares XML entities, which are refused as unsafe";

  final TextFile file;

  private final PushbackReader text;
  private final XMLStreamReader events;
  private final StringBuilder prolog = new StringBuilder();
  private long skippedLines;
  private int depth;

  Xml(TextFile file) throws IOException {
    this.file = file;
    if (file.opening().contains("<!ENTITY")) {
      throw file.refusal(NO_ENTITIES);
    }
    text = new PushbackReader(file.open());
    try {
      skipBlanks();
      events = newFactory().createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      text.close();
      throw refusalOf(e);
    }
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Files in the wild use prefixes that they do not declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no DTD these count only the likes of &amp;, of which Java 24 allows too few.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxElementDepth", "0");
    return factory;
  }

  private void skipBlanks() throws IOException {
    int c = text.read();
    for (; c == '\n' || c == '\r' || (c >= 0 && Lines.isBlank((char) c)); c = text.read()) {
      skippedLines += c == '\n' ? 1 : 0;
    }
    text.unread(c);
  }

  /** How many elements are open: 1 at the root's start. */
  int depth() {
    return depth;
  }

  /** Moves to the next child of the element at this depth. Returns false once that has ended. */
  boolean nextChild(int parentDepth) throws IOException {
    while (depth >= parentDepth && advance(ignored -> {})) {
      if (events.isStartElement() && depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Reads to the end of the current element, and returns the text in it. */
  String content() throws IOException {
    StringBuilder content = new StringBuilder();
    int own = depth;
    while (depth >= own && advance(content::append)) {
      content.setLength(Math.min(content.length(), MAX_TEXT));
    }
    return content.toString().strip();
  }

  /** Reads what follows the root, so that a second document or a damaged end is not missed. */
  void finish() throws IOException {
    while (advance(ignored -> {})) {
      // The parser refuses all but comments.
    }
  }

  private boolean advance(Consumer<CharSequence> characters) throws IOException {
    try {
      if (!events.hasNext()) {
        return false;
      }
      switch (events.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (++depth > MAX_DEPTH) {
            throw refusal("elements are nested more than " + MAX_DEPTH + " deep");
          }
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            characters.accept(events.getText());
        case XMLStreamConstants.COMMENT -> {
          if (depth == 0 && prolog.length() < MAX_TEXT) {
            prolog.append(events.getText());
          }
        }
        case XMLStreamConstants.DTD -> {
          if (events.getText().contains("ENTITY")) {
            throw refusal(NO_ENTITIES);
          }
        }
        default -> {}
      }
      return true;
    } catch (XMLStreamException e) {
      throw refusalOf(e);
    }
  }

  private InputException refusalOf(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException unreadable) {
      throw unreadable;
    }
    Location at = e.getLocation();
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    if (cause.contains("must start and end within the same entity")) {
      cause = "it ends inside an element, so it may be cut short";
    }
    long line = at == null ? 0 : skippedLines + at.getLineNumber();
    return file.refusal(line, "is not well-formed XML: " + cause);
  }

  /** The current element's name, without its prefix. */
  String name() {
    String name = events.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  @Nullable String attribute(String name) {
    return events.getAttributeValue(null, name);
  }

  String attribute(String name, String absent) {
    return Objects.requireNonNullElse(attribute(name), absent);
  }

  String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw refusal("<" + name() + "> has no attribute \"" + name + "\"");
    }
    return value;
  }

  /** The comments above the root. */
  String prolog() {
    return prolog.toString();
  }

  long line() {
    return skippedLines + events.getLocation().getLineNumber();
  }

  InputException refusal(String cause) {
    return file.refusal(line(), cause);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
