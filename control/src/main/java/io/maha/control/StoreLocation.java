package io.maha.control;

import java.net.URI;
import java.nio.file.Path;

/** Where one run's checkpoints are kept. All its PEUs must see the same place. */
public sealed interface StoreLocation {
  /** A directory of the run's own, which is created if need be. */
  record Directory(Path path) implements StoreLocation {}

  /**
   * An S3-compatible bucket that exists, addressed by path, and opened by {@link
   * Secret#S3_ACCESS_KEY_ID} and {@link Secret#S3_SECRET_ACCESS_KEY}.
   *
   * @param prefix the run's own folder in the bucket
   */
  record S3(URI endpoint, String region, String bucket, String prefix) implements StoreLocation {}

  /** The run's prefix on maha's {@link CheckpointServer}, opened by {@link Secret#STORE_TOKEN}. */
  record Server(URI endpoint, String runUid) implements StoreLocation {}
}
