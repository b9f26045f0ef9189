package io.maha.runtime.store;

import io.maha.control.Secret;
import io.maha.control.StoreLocation;
import java.util.Map;

/** Opens the store that a launcher has named. */
public final class BlobStores {
  private BlobStores() {}

  /**
   * Makes the client, which does not connect until it is used.
   *
   * @throws IllegalArgumentException if the environment lacks a secret that the store needs
   */
  public static BlobStore open(StoreLocation location, Map<String, String> environment) {
    if (location instanceof StoreLocation.S3 s3) {
      return new S3Store(
          s3,
          Secret.S3_ACCESS_KEY_ID.read(environment),
          Secret.S3_SECRET_ACCESS_KEY.read(environment),
          Http.DEADLINE);
    }
    if (location instanceof StoreLocation.Server server) {
      return new ServerStore(server, Secret.STORE_TOKEN.read(environment), Http.DEADLINE);
    }
    return new DirectoryStore(((StoreLocation.Directory) location).path());
  }
}
