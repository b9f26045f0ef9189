package io.maha.runtime.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.control.Bearer;
import io.maha.control.FileExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A PEU's side of the {@link FileExchange}. */
public final class ExchangeClient {
  /** An answer that asking again would not change. */
  public static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1;

    RefusedException(String message) {
      super(message);
    }
  }

  private final Http http = new Http(Http.DEADLINE);
  private final URI address;
  private final int attempt;
  private final Map<String, String> headers;

  public ExchangeClient(URI address, int attempt, String runSecret) {
    this.address = address;
    this.attempt = attempt;
    this.headers = Map.of("Authorization", Bearer.header(runSecret));
  }

  public List<String> paths() throws IOException {
    return call("GET", "", Http.NO_BODY).text().lines().toList();
  }

  public void fetch(String path, Path target) throws IOException {
    DurableFiles.createDirectories(target.toAbsolutePath().resolveSibling(""));
    try (OutputStream out = Files.newOutputStream(target)) {
      byte[] part;
      long offset = 0;
      do {
        part = call("GET", query(path, offset), Http.NO_BODY).body;
        out.write(part);
        offset += part.length;
      } while (part.length == FileExchange.PART_BYTES);
    }
  }

  public void send(String path, long offset, byte[] part) throws IOException {
    call("PUT", query(path, offset) + "&attempt=" + attempt, part);
  }

  private static String query(String path, long offset) {
    return "?path=" + URLEncoder.encode(path, UTF_8) + "&offset=" + offset;
  }

  private Http.Answer call(String method, String query, byte[] body) throws IOException {
    Http.Answer answer = http.send(method, URI.create(address + query), headers, body);
    if (answer.status / 100 == 4) {
      throw new RefusedException("the service answered " + answer.status + " " + answer.text());
    }
    return answer.successful();
  }
}
