package io.maha.runtime.entity;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The sum of the SHA-256 of each entity, in four 64-bit lanes, which no order or layout changes.
 */
public final class Digest {
  private final long[] lanes = new long[4];

  public static Digest of(Residents residents) {
    Digest digest = new Digest();
    MessageDigest sha = sha256();
    Encoder state = Encoder.forDigest();
    for (int slot = 0; slot < residents.slots(); slot++) {
      state.clear();
      residents.write(slot, state);
      sha.update(state.bytes(), 0, state.length());
      ByteBuffer hash = ByteBuffer.wrap(sha.digest());
      for (int lane = 0; lane < digest.lanes.length; lane++) {
        digest.lanes[lane] += hash.getLong();
      }
    }
    return digest;
  }

  public void write(Encoder out) {
    for (long lane : lanes) {
      out.putLong(lane);
    }
  }

  /** Adds the digest of another LP. */
  public void add(Decoder in) {
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane] += in.getLong();
    }
  }

  public String hex() {
    Encoder sum = new Encoder();
    write(sum);
    MessageDigest sha = sha256();
    sha.update(sum.bytes(), 0, sum.length());
    return HexFormat.of().formatHex(sha.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM must have SHA-256", e);
    }
  }
}
