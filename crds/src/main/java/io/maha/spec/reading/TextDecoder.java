package io.maha.spec.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/**
 * Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, as YAML 1.2 detects them.
 */
public final class TextDecoder {
  private TextDecoder() {}

  public static String decode(String source, byte[] bytes) {
    Charset charset = detect(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (malformed) {
      throw new InvalidSpecException(
          source + ":" + lineAt(text, text.length()),
          "",
          "is not valid " + charset + "; save the file as UTF-8");
    }
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  /** The line, from 1, that holds the character at this index. */
  static long lineAt(String text, int index) {
    return (text.substring(0, index) + ".").lines().count();
  }

  private static Charset detect(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFEFF || (head & 0xFFFFFF00) == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
      return UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
