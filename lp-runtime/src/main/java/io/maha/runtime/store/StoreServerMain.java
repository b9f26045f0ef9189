package io.maha.runtime.store;

import io.maha.control.Options;
import io.maha.control.Secret;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;

/** The checkpoint server's program. {@link io.maha.control.CheckpointServer} lists its options. */
public final class StoreServerMain {
  private static final long DEFAULT_MAX_RUN_BYTES = 64L << 30;

  private StoreServerMain() {}

  public static void main(String[] args) {
    // The JDK's server takes its limits only from system properties.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    System.setProperty("sun.net.httpserver.maxRspTime", "30");
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("jdk.httpserver.maxConnections", "4096");
    // A client reads a refusal only once it has sent its whole part.
    System.setProperty(
        "sun.net.httpserver.drainAmount", Integer.toString(StoreServer.MAX_PART_BYTES + 1));
    try {
      Options options = new Options(List.of(args));
      Path directory = options.required("directory", Path::of);
      InetSocketAddress address =
          new InetSocketAddress(
              options.required("bind"), options.required("port", Integer::valueOf));
      long maxRunBytes =
          options.optional("max-run-bytes", Long::valueOf).orElse(DEFAULT_MAX_RUN_BYTES);
      options.finish();
      StoreServer server =
          new StoreServer(
              address, directory, Secret.STORE_SERVER.read(System.getenv()), maxRunBytes);
      System.err.println("Keeping checkpoints in " + directory + ", on port " + server.port());
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    } catch (IOException e) {
      System.err.println("error: cannot start: " + FileFaults.cause(e));
      System.exit(1);
    }
  }
}
