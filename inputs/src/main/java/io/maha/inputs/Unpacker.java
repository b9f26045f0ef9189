package io.maha.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Opens a file, and undoes its gzip compression if it has any. */
final class Unpacker extends GZIPInputStream {
  /** Real traces shrink up to about 50 times, and bombs about 1,000. */
  private static final int MAX_EXPANSION = 200;

  /** What any file may expand to. */
  private static final long ALLOWANCE = 16 << 20;

  private static final int BUFFER = 1 << 16;
  private static final String GZIP = "\037\213";
  private static final int TAR_MARK_OFFSET = 257;
  private static final Map<String, String> OTHER_PACKINGS =
      Map.of(
          GZIP,
          "gzipped twice",
          "PK\003\004",
          "a zip archive or a spreadsheet",
          "BZh9",
          "compressed with bzip2",
          "\3757zXZ",
          "compressed with xz",
          "(\265/\375",
          "compressed with zstd",
          "7z\274\257",
          "a 7z archive");

  private final Path file;
  private long packed;
  private long unpacked;

  private Unpacker(Path file, InputStream bytes) throws IOException {
    super(bytes, BUFFER);
    this.file = file;
  }

  static InputStream open(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file), BUFFER);
    try {
      if (peek(bytes).startsWith(GZIP)) {
        bytes = new BufferedInputStream(new Unpacker(file, bytes), BUFFER);
      }
      refuseOtherPacking(file, peek(bytes));
      return bytes;
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  /** The first bytes, a character each, which are left to be read. */
  static String peek(InputStream bytes) throws IOException {
    int length = 512;
    bytes.mark(length);
    String start = new String(bytes.readNBytes(length), ISO_8859_1);
    bytes.reset();
    return start;
  }

  private static void refuseOtherPacking(Path file, String start) {
    String packing = start.startsWith("ustar", TAR_MARK_OFFSET) ? "a tar archive" : "";
    for (Map.Entry<String, String> other : OTHER_PACKINGS.entrySet()) {
      packing = start.startsWith(other.getKey()) ? other.getValue() : packing;
    }
    if (!packing.isEmpty()) {
      throw new InputException(
          file, 0, "is " + packing + "; only text is read, plain or gzipped, so unpack it first");
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = super.read(target, offset, length);
    unpacked += Math.max(count, 0);
    if (unpacked > ALLOWANCE + MAX_EXPANSION * packed) {
      throw new InputException(
          file,
          0,
          "expands more than "
              + MAX_EXPANSION
              + " times, like a decompression bomb; if you trust it, unpack it first");
    }
    return count;
  }
}
