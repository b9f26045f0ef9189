package io.maha.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a remote blob one range at a time, and fails rather than mix two versions of it. */
final class RangesInput extends InputStream {
  static final int RANGE_BYTES = 2 << 20;

  /** Sends a GET for the blob. */
  interface Source {
    Http.Answer get(Map<String, String> headers) throws IOException;
  }

  private final String place;
  private final Source source;
  private ByteBuffer range = ByteBuffer.allocate(0);
  private long fetched;
  private long size;
  private @Nullable String version;

  RangesInput(String place, Source source) throws IOException {
    this.place = place;
    this.source = source;
    fetch();
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(range.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, bytes.length);
    if (count == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int piece = Math.min(count, range.remaining());
    range.get(bytes, offset, piece);
    return piece;
  }

  private boolean fill() throws IOException {
    if (!range.hasRemaining() && fetched < size) {
      fetch();
    }
    return range.hasRemaining();
  }

  private void fetch() throws IOException {
    try {
      Http.Answer answer =
          source.get(Map.of("Range", "bytes=" + fetched + "-" + (fetched + RANGE_BYTES - 1)));
      if (answer.status != 404) {
        accept(answer);
        return;
      }
    } catch (IOException | NumberFormatException e) {
      throw new IOException("cannot read " + place + ": " + e.getMessage(), e);
    }
    throw new NoSuchFileException(place);
  }

  private void accept(Http.Answer answer) throws IOException {
    if (answer.status == 416 && fetched == 0) {
      return; // An empty blob has no first byte.
    }
    String tag = answer.successful().headers.firstValue("ETag").orElse("");
    if (version != null && !version.equals(tag)) {
      throw new IOException("it was replaced while it was being read");
    }
    version = tag;
    range = ByteBuffer.wrap(answer.body);
    fetched += answer.body.length;
    String contentRange = answer.headers.firstValue("Content-Range").orElse("/" + fetched);
    size = Long.parseLong(contentRange.substring(contentRange.indexOf('/') + 1));
  }
}
