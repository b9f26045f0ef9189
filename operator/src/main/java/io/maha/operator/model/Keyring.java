package io.maha.operator.model;

import com.google.common.hash.Hashing;
import io.maha.control.CheckpointServer;
import java.nio.charset.StandardCharsets;

/**
 * Derives each run's secrets from the installation's one key, so that the operator needs no right
 * to read Secrets.
 */
public final class Keyring {
  private final String key;

  public Keyring(String key) {
    this.key = key;
  }

  public String storeSecret() {
    return key;
  }

  public String runSecret(String runUid) {
    return derive("maha-run/1/" + runUid);
  }

  String storeToken(String runUid) {
    return CheckpointServer.token(key, runUid);
  }

  /** Changes with the key, and says nothing about it. */
  String fingerprint() {
    return derive("maha-fingerprint/1").substring(0, 6);
  }

  private String derive(String purpose) {
    return Hashing.hmacSha256(key.getBytes(StandardCharsets.UTF_8))
        .hashString(purpose, StandardCharsets.UTF_8)
        .toString();
  }
}
