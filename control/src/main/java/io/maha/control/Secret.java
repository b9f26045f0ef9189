package io.maha.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;

/**
 * What must stay off a command line. Each is the value of its {@link #variable()}, or the content
 * of the file that its {@link #fileVariable()} names.
 */
public enum Secret {
  /** Guards a run's control port and names its Hazelcast cluster. Printable ASCII. */
  RUN("MAHA_RUN_SECRET"),
  /** From {@link CheckpointServer#token}. */
  STORE_TOKEN("MAHA_STORE_TOKEN"),
  /** The checkpoint server's own secret. No PEU may have it. */
  STORE_SERVER("MAHA_STORE_SECRET"),
  S3_ACCESS_KEY_ID("MAHA_S3_ACCESS_KEY_ID"),
  S3_SECRET_ACCESS_KEY("MAHA_S3_SECRET_ACCESS_KEY");

  private final String variable;

  Secret(String variable) {
    this.variable = variable;
  }

  public String variable() {
    return variable;
  }

  public String fileVariable() {
    return variable + "_FILE";
  }

  /**
   * The secret, without surrounding white space.
   *
   * @throws IllegalArgumentException if it is missing, empty or unreadable
   */
  public String read(Map<String, String> environment) {
    String value = environment.get(variable);
    String file = environment.get(fileVariable());
    if (value == null && file != null) {
      try {
        value = Files.readString(Path.of(file));
      } catch (IOException e) {
        throw new IllegalArgumentException(fileVariable() + ": cannot read " + file, e);
      }
    }
    if (value == null || value.isBlank()) {
      throw new IllegalArgumentException("set " + variable + " or " + fileVariable());
    }
    return value.strip();
  }

  /** A new secret of 256 random bits. */
  public static String generate() {
    byte[] bytes = new byte[32];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
