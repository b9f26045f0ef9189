package io.maha.control;

import io.maha.control.PeuLaunch.Attempt;
import io.maha.control.PeuLaunch.Checkpoints;
import io.maha.control.PeuLaunch.Peer;
import io.maha.control.PeuLaunch.SharedMemory;
import io.maha.control.PeuLaunch.Timeouts;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link PeuLaunch} as a command line. */
final class LaunchArguments {
  private LaunchArguments() {}

  static List<String> format(PeuLaunch launch) {
    List<String> arguments = new ArrayList<>();
    BiConsumer<String, @Nullable Object> option =
        (name, value) -> {
          if (value != null) {
            arguments.add("--" + name + "=" + value);
          }
        };
    option.accept("index", launch.index());
    option.accept("spec", launch.spec());
    option.accept("run", launch.attempt().runId());
    option.accept("attempt", launch.attempt().number());
    option.accept("restarts", launch.attempt().restarts());
    option.accept("run-started", launch.attempt().runStarted());
    option.accept("bind", launch.bindAddress());
    option.accept("shared-memory", launch.sharedMemory().directory());
    option.accept("shared-memory-bytes", launch.sharedMemory().bytes());
    option.accept("connect-timeout", launch.timeouts().connect());
    option.accept("peer-timeout", launch.timeouts().peer());
    option.accept("stop-timeout", launch.timeouts().stop());
    option.accept("steps-csv", launch.stepsCsv());
    option.accept("termination-message", launch.terminationMessage());
    option.accept("ends-with-input", launch.endsWithInput() ? "true" : null);
    option.accept("exchange", launch.exchange());
    Checkpoints checkpoints = launch.checkpoints();
    if (checkpoints != null) {
      option.accept("checkpoint-interval", checkpoints.defaultInterval());
      if (checkpoints.store() instanceof StoreLocation.Directory directory) {
        option.accept("store-directory", directory.path());
      } else if (checkpoints.store() instanceof StoreLocation.S3 s3) {
        option.accept("s3-endpoint", s3.endpoint());
        option.accept("s3-region", s3.region());
        option.accept("s3-bucket", s3.bucket());
        option.accept("s3-prefix", s3.prefix());
      } else if (checkpoints.store() instanceof StoreLocation.Server server) {
        option.accept("store-server", server.endpoint());
        option.accept("store-run", server.runUid());
      }
    }
    for (Peer peer : launch.peers()) {
      option.accept(
          "peer",
          peer.host()
              + ","
              + peer.aeronPort()
              + ","
              + peer.loadMapPort()
              + ","
              + peer.controlPort());
    }
    return List.copyOf(arguments);
  }

  static PeuLaunch parse(List<String> arguments) {
    Options options = new Options(arguments);
    PeuLaunch launch =
        new PeuLaunch(
            options.required("spec", Path::of),
            new Attempt(
                options.required("run"),
                options.required("attempt", Integer::valueOf),
                options.required("restarts", Integer::valueOf),
                options.required("run-started", Instant::parse)),
            options.required("index", Integer::valueOf),
            options.all("peer", LaunchArguments::peer),
            options.required("bind"),
            new SharedMemory(
                options.required("shared-memory", Path::of),
                options.required("shared-memory-bytes", Long::valueOf)),
            new Timeouts(
                options.required("connect-timeout", Duration::parse),
                options.required("peer-timeout", Duration::parse),
                options.required("stop-timeout", Duration::parse)),
            store(options)
                .map(
                    store ->
                        new Checkpoints(
                            store, options.required("checkpoint-interval", Duration::parse)))
                .orElse(null),
            options.optional("steps-csv", Path::of).orElse(null),
            options.optional("termination-message", Path::of).orElse(null),
            options.optional("ends-with-input", Boolean::valueOf).orElse(false),
            options.optional("exchange", URI::create).orElse(null));
    options.finish();
    return launch;
  }

  private static Optional<StoreLocation> store(Options options) {
    Function<String, StoreLocation> directory = path -> new StoreLocation.Directory(Path.of(path));
    Function<String, StoreLocation> s3 =
        endpoint ->
            new StoreLocation.S3(
                URI.create(endpoint),
                options.required("s3-region"),
                options.required("s3-bucket"),
                options.required("s3-prefix"));
    Function<String, StoreLocation> server =
        endpoint -> new StoreLocation.Server(URI.create(endpoint), options.required("store-run"));
    return options
        .optional("store-directory", directory)
        .or(() -> options.optional("s3-endpoint", s3))
        .or(() -> options.optional("store-server", server));
  }

  private static Peer peer(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 4) {
      throw new IllegalArgumentException("expected a host and three ports, but got " + text);
    }
    return new Peer(
        parts[0],
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]),
        Integer.parseInt(parts[3]));
  }
}
