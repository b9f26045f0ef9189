package io.maha.runtime.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.runtime.RunFailure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file whose rows start with their step and are in its order, over all attempts. Every fault
 * is a {@link RunFailure}.
 *
 * <p>It is no channel, which an interrupt of the LP's thread would close with rows unwritten.
 */
final class RowFile implements AutoCloseable {
  private static final int FLUSH_CHARACTERS = 64 << 10;
  private static final long FLUSH_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Path path;
  private final StringBuilder pending = new StringBuilder();
  private @Nullable RandomAccessFile file;
  private boolean needsHeader;
  private long flushed = System.nanoTime();

  RowFile(Path path) {
    this.path = path;
  }

  /** Opens the file, and drops the rows after this step, which are about to be made again. */
  synchronized void continueAfter(long step) {
    try {
      long kept = step == 0 || !Files.exists(path) ? 0 : lengthThrough(step);
      file = new RandomAccessFile(path.toFile(), "rw");
      file.setLength(kept);
      file.seek(kept);
      needsHeader = kept == 0;
    } catch (IOException e) {
      throw WriteFailure.of(path, e);
    }
  }

  synchronized boolean needsHeader() {
    return needsHeader;
  }

  /** Takes whole lines, with the header first if the file needs one. */
  synchronized void append(CharSequence rows) {
    needsHeader = false;
    pending.append(rows);
    if (pending.length() >= FLUSH_CHARACTERS || System.nanoTime() - flushed > FLUSH_NANOS) {
      flush(false);
    }
  }

  /** Makes the rows so far outlast a power cut. */
  synchronized void sync() {
    flush(true);
  }

  @Override
  public synchronized void close() {
    try (RandomAccessFile open = file) {
      if (open != null) {
        flush(true);
      }
    } catch (IOException e) {
      throw WriteFailure.of(path, e);
    } finally {
      file = null;
    }
  }

  synchronized void flush(boolean durably) {
    if (file == null) {
      return;
    }
    byte[] rows = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    flushed = System.nanoTime();
    try {
      file.write(rows);
      if (durably) {
        file.getFD().sync();
      }
    } catch (IOException e) {
      throw WriteFailure.of(path, e);
    }
  }

  /** The bytes of the header and of the whole rows up to this step. A crash may have torn one. */
  private long lengthThrough(long lastStep) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      long kept = 0;
      long position = 0;
      long step = 0;
      boolean inStepColumn = false;
      for (int next = in.read(); next > 0; next = in.read()) {
        position++;
        if (next == '\n') {
          if (step > lastStep) {
            break;
          }
          kept = position;
          step = 0;
          inStepColumn = true;
        } else if (inStepColumn && next >= '0' && next <= '9') {
          step = 10 * step + next - '0';
        } else {
          inStepColumn = false;
        }
      }
      return kept;
    }
  }
}
