package io.maha.inputs;

import io.maha.model.Graph;
import io.maha.model.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Reads files of any {@link Format}, plain or gzipped. Any thread may call these methods, and each
 * throws {@link InputException} for a file that it cannot read.
 */
public final class Inputs {
  private static final FileCache<Input> INPUTS = new FileCache<>(Inputs::load);
  private static final FileCache<String> HASHES = new FileCache<>(Inputs::hash);

  private Inputs() {}

  /** What a file holds. While the file stays the same, callers share one copy. */
  public static Input read(Path file) {
    return INPUTS.get(file);
  }

  public static Graph graph(Path file) {
    Input input = read(file);
    if (input instanceof GraphInput graph) {
      return graph.graph();
    }
    throw wrongKind(file, input, "a graph");
  }

  public static Trace trace(Path file) {
    Input input = read(file);
    if (input instanceof TraceInput trace) {
      return trace.trace();
    }
    throw wrongKind(file, input, "a mobility trace");
  }

  /** The hash of the file's bytes, as {@code sha256sum} prints it. */
  public static String sha256(Path file) {
    return HASHES.get(file);
  }

  private static InputException wrongKind(Path file, Input input, String wanted) {
    return new InputException(
        file, 0, "is not " + wanted + ": its format is " + input.format().description());
  }

  private static Input load(Path path) throws IOException {
    try {
      TextFile file = TextFile.of(path);
      try {
        return Detector.read(file);
      } catch (CharacterCodingException e) {
        return Detector.read(file.inLegacyEncoding());
      }
    } catch (OutOfMemoryError e) {
      // All that the reader held is garbage by now, so the process can go on.
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      throw new InputException(path, 0, "is too large to read in a heap of " + heap + " MiB");
    }
  }

  private static String hash(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
