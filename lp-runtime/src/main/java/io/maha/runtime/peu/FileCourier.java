package io.maha.runtime.peu;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.control.FileExchange;
import io.maha.runtime.RunFailure;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.output.StudyTables;
import io.maha.runtime.store.DurableFiles;
import io.maha.runtime.store.ExchangeClient;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a run's files from the service, and keeps the service's copy of the output up to date. It
 * works from the files on disk, so no LP ever waits for the service.
 */
final class FileCourier {
  /** Long enough for the service's pod to be replaced. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration STOPPING_PATIENCE = Duration.ofSeconds(10);

  private interface Errand {
    void run() throws IOException;
  }

  private final ExchangeClient service;
  private final Path inputs;
  private final @Nullable Path output;
  private final Consumer<String> log;
  private final Map<Path, Long> sent = new HashMap<>();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean begun;

  /** The output folder is null in all PEUs but the first. */
  FileCourier(ExchangeClient service, Path inputs, @Nullable Path output, Consumer<String> log) {
    this.service = service;
    this.inputs = inputs;
    this.output = output;
    this.log = log;
  }

  /** Brings the inputs, and the rows of earlier attempts. */
  void fetch() {
    try {
      persist(PATIENCE, this::fetchAll);
    } catch (IOException e) {
      throw new RunFailure(
          RunFailure.Kind.INFRASTRUCTURE, "cannot fetch the run's files: " + e.getMessage(), e);
    }
  }

  /** Sends what is new each second, once the run has cut its rows back to the checkpoint. */
  void follow(BooleanSupplier running) {
    Daemons.start("courier", () -> sendUntilFinished(running));
  }

  private void sendUntilFinished(BooleanSupplier running) {
    try {
      while (!finished.await(1, SECONDS)) {
        begun = running.getAsBoolean();
        try {
          sendNews();
        } catch (IOException e) {
          // The next round makes up for it, and the last one reports.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sends the rest. A failure costs only the charts, so the run goes on to its end. */
  void finish(boolean ran, String result) {
    finished.countDown();
    begun = ran;
    try {
      if (output != null && !result.isEmpty()) {
        JsonNode tree =
            JsonText.parse(new ByteArrayInputStream(result.getBytes(StandardCharsets.UTF_8)));
        StudyTables.write(tree, output);
      }
      persist(result.isEmpty() ? STOPPING_PATIENCE : PATIENCE, this::sendNews);
    } catch (IOException e) {
      log.accept("warning: the service lacks the last of the output: " + e.getMessage());
    }
  }

  private void fetchAll() throws IOException {
    if (output != null) {
      DurableFiles.createDirectories(output);
    }
    for (String path : service.paths()) {
      if (path.startsWith(FileExchange.INPUT)) {
        service.fetch(path, inputs.resolve(path.substring(FileExchange.INPUT.length())));
      } else if (output != null && path.startsWith(FileExchange.OUTPUT)) {
        Path file = output.resolve(path.substring(FileExchange.OUTPUT.length()));
        service.fetch(path, earlier(file));
        Files.deleteIfExists(file);
        Files.copy(earlier(file), file);
      }
    }
  }

  private synchronized void sendNews() throws IOException {
    if (output == null || !begun) {
      return;
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(output)) {
      files =
          all.filter(file -> !file.getFileName().toString().startsWith("."))
              .filter(Files::isRegularFile)
              .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (Path file : files) {
      send(file, FileExchange.OUTPUT + output.relativize(file));
    }
  }

  private void send(Path file, String path) throws IOException {
    long size = Files.size(file);
    Long known = sent.get(file);
    if (known != null && known == size) {
      return;
    }
    // A study's first run starts afresh, so a file may shrink at any time.
    long offset = known == null ? commonStart(file) : known < size ? known : 0;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(offset);
      byte[] part;
      do {
        part = in.readNBytes(FileExchange.PART_BYTES);
        service.send(path, offset, part);
        offset += part.length;
        sent.put(file, offset);
      } while (part.length == FileExchange.PART_BYTES);
    }
  }

  /** How much of the file the service has already. */
  private static long commonStart(Path file) throws IOException {
    if (!Files.exists(earlier(file))) {
      return 0;
    }
    long difference = Files.mismatch(file, earlier(file));
    return difference < 0 ? Files.size(earlier(file)) : difference;
  }

  private static Path earlier(Path file) {
    return file.resolveSibling(".earlier-" + file.getFileName());
  }

  private static void persist(Duration patience, Errand errand) throws IOException {
    long end = System.nanoTime() + patience.toNanos();
    while (true) {
      try {
        errand.run();
        return;
      } catch (IOException e) {
        if (e instanceof ExchangeClient.RefusedException || System.nanoTime() - end > 0) {
          throw e;
        }
        try {
          SECONDS.sleep(1);
        } catch (InterruptedException interruption) {
          Thread.currentThread().interrupt();
          throw e;
        }
      }
    }
  }
}
