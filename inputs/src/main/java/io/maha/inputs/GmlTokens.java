package io.maha.inputs;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the words, strings and brackets of a GML file. */
final class GmlTokens implements Closeable {
  private static final int MAX_STRING = 1 << 20;
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w{2,4});");
  private static final Map<String, String> NAMED_ENTITIES =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  enum Kind {
    OPEN,
    CLOSE,
    TEXT,
    END
  }

  private final Lines lines;
  private final TextFile file;
  private int at;
  private String text = "";

  GmlTokens(TextFile file) throws IOException {
    this.file = file;
    lines = new Lines(file);
  }

  Kind next() throws IOException {
    while (at >= lines.end() || Lines.isBlank(current()) || current() == '#') {
      if (at < lines.end() && current() != '#') {
        at++;
      } else if (!nextLine()) {
        return Kind.END;
      }
    }
    if (current() == '[' || current() == ']') {
      return lines.buffer()[at++] == '[' ? Kind.OPEN : Kind.CLOSE;
    }
    text = current() == '"' ? readString() : readWord();
    return Kind.TEXT;
  }

  /** The last word or string. */
  String text() {
    return text;
  }

  long line() {
    return lines.number();
  }

  private char current() {
    return lines.buffer()[at];
  }

  private boolean nextLine() throws IOException {
    boolean more = lines.next();
    at = more ? lines.start() : Integer.MAX_VALUE;
    return more;
  }

  private String readWord() {
    int start = at;
    while (at < lines.end() && !Lines.isBlank(current()) && "[]\"".indexOf(current()) < 0) {
      at++;
    }
    return new String(lines.buffer(), start, at - start);
  }

  private String readString() throws IOException {
    long opened = line();
    StringBuilder string = new StringBuilder();
    at++;
    while (at >= lines.end() || current() != '"') {
      if (string.length() > MAX_STRING || (at >= lines.end() && !nextLineOf(string))) {
        throw file.refusal(opened, "a string is not closed, or is longer than 1 MiB");
      } else if (at < lines.end() && current() != '"') {
        string.append(lines.buffer()[at++]);
      }
    }
    at++;
    return ENTITY.matcher(string).replaceAll(found -> Matcher.quoteReplacement(decode(found)));
  }

  private boolean nextLineOf(StringBuilder string) throws IOException {
    string.append(' ');
    return nextLine();
  }

  private static String decode(MatchResult entity) {
    String name = entity.group(1);
    if (name.startsWith("#x")) {
      return Character.toString(Integer.parseInt(name.substring(2), 16));
    }
    return name.startsWith("#")
        ? Character.toString(Integer.parseInt(name.substring(1)))
        : NAMED_ENTITIES.getOrDefault(name, entity.group());
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
