package io.maha.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** The value of an {@code Authorization} header. */
public final class Bearer {
  private Bearer() {}

  public static String header(String token) {
    return "Bearer " + token;
  }

  /** Compares in constant time. */
  public static boolean matches(@Nullable String header, String token) {
    return header != null
        && MessageDigest.isEqual(header(token).getBytes(UTF_8), header.getBytes(UTF_8));
  }
}
