package io.maha.spec.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Stream;

/** Hashes, as {@code sha256sum} prints them. */
public final class Sha256 {
  private Sha256() {}

  /** For bytes that come in parts. */
  public static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(start().digest(bytes));
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Of the class files of a class and of those nested in it. */
  public static String ofClass(Class<?> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String name : Stream.of(type.getNestMembers()).map(Class::getName).sorted().toList()) {
      try (InputStream in = type.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        Objects.requireNonNull(in, name).transferTo(bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return of(bytes.toByteArray());
  }
}
