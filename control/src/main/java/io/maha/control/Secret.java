package io.maha.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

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

  private static final String HMAC = "HmacSHA256";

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

  /** The {@link #RUN} secret of a run on Kubernetes, from the installation's one key. */
  public static String ofRun(String key, String runUid) {
    return derive(key, "maha-run/1/" + runUid);
  }

  /** A secret for one purpose, which says nothing about the key. */
  public static String derive(String key, String purpose) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key.strip().getBytes(UTF_8), HMAC));
      return HexFormat.of().formatHex(mac.doFinal(purpose.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java platform has " + HMAC, e);
    }
  }

  /** A new secret of 256 random bits. */
  public static String generate() {
    byte[] bytes = new byte[32];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
