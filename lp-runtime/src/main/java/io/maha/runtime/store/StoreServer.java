package io.maha.runtime.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.maha.control.Bearer;
import io.maha.control.CheckpointServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps many runs' checkpoints on one volume, for clusters with no shared storage. Below {@link
 * CheckpointServer#RUNS_PATH} it serves:
 *
 * <pre>
 * GET                                          each run's uid and idle seconds
 * GET    UID                                   the names of the run's blobs
 * DELETE UID                                   all of them
 * GET    UID/NAME                              one range of a blob
 * PUT    UID/NAME?upload=ID&amp;offset=N&amp;last=B    one part; the last commits the blob
 * DELETE UID/NAME[?upload=ID]                  a blob, or an upload of it
 * </pre>
 */
final class StoreServer implements AutoCloseable {
  static final int MAX_PART_BYTES = 2 << 20;

  private static final int THREADS = 16;
  private static final Pattern UPLOAD =
      Pattern.compile("upload=([0-9a-f-]{1,64})(?:&offset=([0-9]{1,18})&last=(true|false))?");
  private static final Pattern RANGE = Pattern.compile("bytes=([0-9]{1,18})-([0-9]{1,18})");

  private final Path volume;
  private final String secret;
  private final long maxRunBytes;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer http;

  /** Starts listening. */
  StoreServer(InetSocketAddress address, Path volume, String secret, long maxRunBytes)
      throws IOException {
    this.volume = volume;
    this.secret = secret;
    this.maxRunBytes = maxRunBytes;
    DurableFiles.createDirectories(volume);
    for (Path run : runs()) {
      new DirectoryStore(run).discardAbandoned();
    }
    http = HttpServer.create(address, 256);
    http.setExecutor(threads);
    http.createContext("/", this::handle);
    http.start();
  }

  int port() {
    return http.getAddress().getPort();
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        route(exchange);
      } catch (Refusal refusal) {
        answer(exchange, refusal.status, String.valueOf(refusal.getMessage()));
      } catch (NoSuchFileException e) {
        answer(exchange, 404, "no such blob");
      } catch (IOException e) {
        answer(exchange, 507, FileFaults.cause(e));
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException, Refusal {
    String path = exchange.getRequestURI().getRawPath();
    if (path.equals(CheckpointServer.HEALTH_PATH)) {
      boolean healthy = Files.isDirectory(volume) && Files.isWritable(volume);
      answer(exchange, healthy ? 200 : 503, healthy ? "ok" : "the volume is not writable");
    } else if (path.equals(CheckpointServer.RUNS_PATH)) {
      authorize(exchange, CheckpointServer.listToken(secret));
      serveRuns(exchange);
    } else if (path.startsWith(CheckpointServer.RUNS_PATH)) {
      String[] names = path.substring(CheckpointServer.RUNS_PATH.length()).split("/", 2);
      if (!CheckpointServer.RUN_UID.matcher(names[0]).matches()) {
        throw new Refusal(400, "not a run's uid");
      }
      authorize(exchange, CheckpointServer.token(secret, names[0]));
      RunFolder run = new RunFolder(volume.resolve(names[0]), maxRunBytes);
      if (names.length == 1) {
        serveRun(exchange, run);
      } else {
        serveBlob(exchange, run, names[1]);
      }
    } else {
      throw new Refusal(404, "no such path");
    }
  }

  private static void authorize(HttpExchange exchange, String token) throws Refusal {
    if (!Bearer.matches(exchange.getRequestHeaders().getFirst("Authorization"), token)) {
      throw new Refusal(401, "the token does not open this path");
    }
  }

  private void serveRuns(HttpExchange exchange) throws IOException, Refusal {
    if (!exchange.getRequestMethod().equals("GET")) {
      throw new Refusal(405, "use GET");
    }
    StringBuilder rows = new StringBuilder();
    for (Path run : runs()) {
      long idleMillis = Math.max(0, System.currentTimeMillis() - run.toFile().lastModified());
      rows.append(run.getFileName()).append(' ').append(idleMillis / 1000).append('\n');
    }
    answer(exchange, 200, rows.toString());
  }

  private List<Path> runs() throws IOException {
    return new DirectoryStore(volume)
        .files().stream()
            .filter(
                path -> CheckpointServer.RUN_UID.matcher(path.getFileName().toString()).matches())
            .filter(Files::isDirectory)
            .toList();
  }

  private static void serveRun(HttpExchange exchange, RunFolder run) throws IOException, Refusal {
    switch (exchange.getRequestMethod()) {
      case "GET" -> answer(exchange, 200, String.join("\n", run.blobs().list()));
      case "DELETE" -> {
        run.deleteAll();
        answer(exchange, 204, "");
      }
      default -> throw new Refusal(405, "use GET or DELETE");
    }
  }

  private static void serveBlob(HttpExchange exchange, RunFolder run, String name)
      throws IOException, Refusal {
    if (!BlobNames.isValid(name)) {
      throw new Refusal(400, "not a blob's name");
    }
    String query = exchange.getRequestURI().getRawQuery();
    Matcher upload = UPLOAD.matcher(Objects.requireNonNullElse(query, ""));
    String method = exchange.getRequestMethod();
    if (method.equals("GET")) {
      sendRange(exchange, run.file(name));
      return;
    }
    if (method.equals("DELETE") && query == null) {
      run.blobs().delete(name);
    } else if (method.equals("DELETE") && upload.matches()) {
      run.abort(upload.group(1));
    } else if (method.equals("PUT") && upload.matches() && upload.group(2) != null) {
      byte[] part = exchange.getRequestBody().readNBytes(MAX_PART_BYTES + 1);
      if (part.length > MAX_PART_BYTES) {
        throw new Refusal(413, "a part may have " + MAX_PART_BYTES + " bytes");
      }
      run.write(upload.group(1), Long.parseLong(upload.group(2)), part);
      if (Boolean.parseBoolean(upload.group(3))) {
        run.commit(upload.group(1), name);
      }
    } else {
      throw new Refusal(400, "not a request for a blob");
    }
    answer(exchange, 204, "");
  }

  private static void sendRange(HttpExchange exchange, Path file) throws IOException, Refusal {
    Matcher range =
        RANGE.matcher(
            Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), ""));
    if (!range.matches()) {
      throw new Refusal(400, "ask for a range, as bytes=FIRST-LAST");
    }
    String version = version(file);
    try (FileChannel channel = FileChannel.open(file)) {
      if (!version.equals(version(file))) {
        throw new Refusal(503, "the blob has just been replaced");
      }
      long first = Long.parseLong(range.group(1));
      long count = Math.min(Long.parseLong(range.group(2)) + 1, channel.size()) - first;
      if (count <= 0) {
        throw new Refusal(416, "the range is empty");
      }
      byte[] bytes =
          Channels.newInputStream(channel.position(first))
              .readNBytes((int) Math.min(count, MAX_PART_BYTES));
      exchange.getResponseHeaders().set("ETag", version);
      exchange
          .getResponseHeaders()
          .set(
              "Content-Range",
              "bytes " + first + "-" + (first + bytes.length - 1) + "/" + channel.size());
      answer(exchange, 206, "application/octet-stream", bytes);
    }
  }

  private static String version(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return "\""
        + Objects.hashCode(attributes.fileKey())
        + "-"
        + attributes.lastModifiedTime()
        + "\"";
  }

  private static void answer(HttpExchange exchange, int status, String text) throws IOException {
    answer(exchange, status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
  }

  private static void answer(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    if (body.length > 0) {
      exchange.getResponseBody().write(body);
    }
  }
}
