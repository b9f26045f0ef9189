package io.maha.api.uploads;

import io.maha.api.common.Disk;
import io.maha.spec.code.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;

/** One upload under way. Closing it without a commit leaves nothing behind. */
public final class Transfer implements AutoCloseable {
  private final Path temporary;
  private final LongConsumer sizeCheck;
  private final BiFunction<String, Long, Upload> keeper;
  private final OutputStream out;
  private final MessageDigest hash = Sha256.start();
  private long bytes;

  Transfer(Path temporary, LongConsumer sizeCheck, BiFunction<String, Long, Upload> keeper) {
    this.temporary = temporary;
    this.sizeCheck = sizeCheck;
    this.keeper = keeper;
    this.out = Disk.unchecked(() -> Files.newOutputStream(temporary));
  }

  /** Throws a {@link Refusal} as soon as the file is too large. */
  public void append(byte[] part) {
    bytes += part.length;
    sizeCheck.accept(bytes);
    hash.update(part);
    try {
      out.write(part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Upload commit() {
    return keeper.apply(HexFormat.of().formatHex(hash.digest()), bytes);
  }

  @Override
  public void close() {
    try (out) {
      Disk.delete(temporary);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
