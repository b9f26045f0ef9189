package io.maha.operator.model;

import io.maha.control.CheckpointServer;
import io.maha.control.Secret;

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
    return Secret.ofRun(key, runUid);
  }

  String storeToken(String runUid) {
    return CheckpointServer.token(key, runUid);
  }

  /** Changes with the key, and says nothing about it. */
  String fingerprint() {
    return Secret.derive(key, "maha-fingerprint/1").substring(0, 6);
  }
}
