package io.maha.runtime.peu;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.runtime.RunFailure;
import io.maha.runtime.StepReport;
import io.maha.runtime.Traffic;
import io.maha.runtime.store.DurableFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The file with one row for each step, over all attempts. Every fault is a {@link RunFailure}.
 *
 * <p>It is no channel, which an interrupt of the LP's thread would close with rows unwritten.
 */
final class StepsCsv implements AutoCloseable {
  private static final String COLUMNS =
      "step,entities,local,remote,lcr,migrations,load,networkBytes,ipcBytes";
  private static final int FLUSH_CHARACTERS = 64 << 10;
  private static final long FLUSH_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Path path;
  private final StringBuilder pending = new StringBuilder();
  private @Nullable RandomAccessFile file;
  private boolean needsHeader;
  private long flushed = System.nanoTime();

  StepsCsv(Path path) {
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
      throw fault(e);
    }
  }

  synchronized void add(StepReport report) {
    if (needsHeader) {
      pending.append(COLUMNS);
      // Metrics are named for Java fields, so none needs quoting, and the prefix keeps them apart.
      report.metrics().keySet().forEach(name -> pending.append(",metrics.").append(name));
      pending.append('\n');
      needsHeader = false;
    }
    Traffic traffic = report.inStep();
    pending.append(report.step()).append(',').append(report.entities());
    pending.append(',').append(traffic.local()).append(',').append(traffic.remote());
    pending.append(',').append(traffic.lcr()).append(',').append(traffic.migrations());
    pending.append(',').append(report.load());
    pending.append(',').append(traffic.networkBytes()).append(',').append(traffic.ipcBytes());
    for (Number value : report.metrics().values()) {
      pending.append(',').append(Double.isNaN(value.doubleValue()) ? "" : value);
    }
    pending.append('\n');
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
      throw fault(e);
    } finally {
      file = null;
    }
  }

  private void flush(boolean durably) {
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
      throw fault(e);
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

  private RunFailure fault(IOException e) {
    return new RunFailure(
        RunFailure.Kind.INFRASTRUCTURE, "cannot write " + path + ": " + DurableFiles.cause(e), e);
  }
}
