package io.maha.runtime.store;

import io.maha.control.Bearer;
import io.maha.control.CheckpointServer;
import io.maha.control.StoreLocation;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Blobs under one run's prefix on a {@link StoreServer}. */
final class ServerStore extends RemoteStore {
  private final Http http;
  private final URI prefix;
  private final String token;

  ServerStore(StoreLocation.Server location, String token, Duration deadline) {
    super(CheckpointServer.prefix(location).toString());
    this.http = new Http(deadline);
    this.prefix = CheckpointServer.prefix(location);
    this.token = token;
  }

  @Override
  PartsOutput.Upload upload(String name) {
    String upload = "/" + name + "?upload=" + UUID.randomUUID();
    return new PartsOutput.Upload() {
      private long offset;

      @Override
      public int partBytes() {
        return StoreServer.MAX_PART_BYTES;
      }

      @Override
      public void send(byte[] part, boolean last) throws IOException {
        call("PUT", upload + "&offset=" + offset + "&last=" + last, Map.of(), part).successful();
        offset += part.length;
      }

      @Override
      public void abort() throws IOException {
        if (offset > 0) {
          call("DELETE", upload, Map.of(), Http.NO_BODY).successful();
        }
      }
    };
  }

  @Override
  Http.Answer get(String name, Map<String, String> headers) throws IOException {
    return call("GET", "/" + name, headers, Http.NO_BODY);
  }

  @Override
  List<String> names() throws IOException {
    return call("GET", "", Map.of(), Http.NO_BODY).successful().text().lines().toList();
  }

  @Override
  void remove(String name) throws IOException {
    call("DELETE", "/" + name, Map.of(), Http.NO_BODY).successful();
  }

  private Http.Answer call(String method, String suffix, Map<String, String> extra, byte[] body)
      throws IOException {
    Map<String, String> headers = new HashMap<>(extra);
    headers.put("Authorization", Bearer.header(token));
    return http.send(method, URI.create(prefix + suffix), headers, body);
  }
}
