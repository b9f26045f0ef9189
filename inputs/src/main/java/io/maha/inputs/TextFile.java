package io.maha.inputs;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file as text, which can be streamed from its start any number of times. */
record TextFile(Path path, Charset charset) {
  static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
  private static final int OPENING_CHARACTERS = 1 << 16;

  static TextFile of(Path path) throws IOException {
    try (InputStream bytes = Unpacker.open(path)) {
      return new TextFile(path, encodingOf(Unpacker.peek(bytes)));
    }
  }

  /** Wide encodings show by their mark, or by the zero bytes of the first character. */
  private static Charset encodingOf(String start) {
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    } else if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\0", 1)) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("\376\377") || start.startsWith("\0")) {
      return UTF_16BE;
    } else if (start.startsWith("\377\376") || start.startsWith("\0", 1)) {
      return UTF_16LE;
    }
    Matcher declared = XML_ENCODING.matcher(start);
    boolean usable =
        declared.lookingAt()
            && !declared.group(1).matches("(?i)(utf|ucs|unicode|(us-)?ascii).*")
            && Charset.isSupported(declared.group(1));
    return usable ? Charset.forName(declared.group(1)) : UTF_8;
  }

  /** The same file, after it has turned out not to be in its apparent encoding. */
  TextFile inLegacyEncoding() {
    if (!charset.equals(UTF_8)) {
      throw refusal("is not text, or not valid " + charset + "; save it as UTF-8");
    }
    return new TextFile(path, LEGACY);
  }

  Reader open() throws IOException {
    CodingErrorAction onError =
        charset.equals(LEGACY) ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
    return new InputStreamReader(
        Unpacker.open(path),
        charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError));
  }

  /** The start of the text, enough to tell a format that has keywords. */
  String opening() throws IOException {
    CharBuffer start = CharBuffer.allocate(OPENING_CHARACTERS);
    try (Reader text = open()) {
      while (start.hasRemaining() && text.read(start) > 0) {
        // Reading fills the buffer.
      }
    }
    return start.flip().toString().replace(BYTE_ORDER_MARK, ' ');
  }

  /** Whether the name ends in one of these extensions, with or without {@code .gz} after it. */
  boolean hasExtension(String... extensions) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches("(?s).*\\.(" + String.join("|", extensions) + ")(\\.gz)?");
  }

  /** A list for a reader's notes, which starts with those on the text itself. */
  List<String> newNotes() {
    List<String> notes = new ArrayList<>();
    if (charset.equals(LEGACY)) {
      notes.add("The text is not UTF-8, so names were read as Windows-1252.");
    }
    return notes;
  }

  InputException refusal(String cause) {
    return refusal(0, cause);
  }

  InputException refusal(long line, String cause) {
    return new InputException(path, line, cause);
  }
}
