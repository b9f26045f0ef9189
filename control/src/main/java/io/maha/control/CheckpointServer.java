package io.maha.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How to run and use the server that keeps checkpoints on one volume, for clusters with no shared
 * storage. {@link #MAIN_CLASS} takes {@code --directory=PATH --bind=ADDRESS --port=N}, optionally
 * {@code --max-run-bytes=N}, and {@link Secret#STORE_SERVER}.
 */
public final class CheckpointServer {
  public static final String MAIN_CLASS = "io.maha.runtime.store.StoreServerMain";

  /** Needs no token, and answers 200 while the volume is there. */
  public static final String HEALTH_PATH = "/healthz";

  /** Followed by a run's uid, and then by a slash and a blob's name. */
  public static final String RUNS_PATH = "/v1/runs/";

  public static final Pattern RUN_UID = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int PROBE_MILLIS = 2000;

  private CheckpointServer() {}

  /** Opens one run's prefix and no other. The server derives it again, and so keeps no list. */
  public static String token(String serverSecret, String runUid) {
    return Secret.derive(serverSecret, "maha-store/1/" + runUid);
  }

  /** The address of a run's prefix. */
  public static URI prefix(StoreLocation.Server location) {
    if (!RUN_UID.matcher(location.runUid()).matches()) {
      throw new IllegalArgumentException("not a run's uid: " + location.runUid());
    }
    return location.endpoint().resolve(RUNS_PATH + location.runUid());
  }

  /** Opens the list of runs. No run has the empty uid. */
  public static String listToken(String serverSecret) {
    return token(serverSecret, "");
  }

  /** Deletes all of a run's checkpoints, if it has any. Call it once the run's PEUs are gone. */
  public static void deleteRun(StoreLocation.Server location, String serverSecret)
      throws IOException {
    call("DELETE", prefix(location), token(serverSecret, location.runUid()));
  }

  /** The uid of each run that has a prefix, and the time since the prefix last changed. */
  public static Map<String, Duration> listRuns(URI endpoint, String serverSecret)
      throws IOException {
    return call("GET", endpoint.resolve(RUNS_PATH), listToken(serverSecret))
        .lines()
        .map(line -> line.split(" ", 2))
        .collect(toMap(row -> row[0], row -> Duration.ofSeconds(Long.parseLong(row[1]))));
  }

  public static boolean isHealthy(URI endpoint) {
    try {
      HttpURLConnection http = connection(endpoint.resolve(HEALTH_PATH), PROBE_MILLIS);
      try {
        return http.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        http.disconnect();
      }
    } catch (IOException e) {
      return false;
    }
  }

  private static String call(String method, URI address, String token) throws IOException {
    HttpURLConnection http = connection(address, TIMEOUT_MILLIS);
    try {
      http.setRequestMethod(method);
      http.setRequestProperty("Authorization", Bearer.header(token));
      if (http.getResponseCode() / 100 != 2) {
        throw new IOException("the server answered " + http.getResponseCode());
      }
      return new String(http.getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new IOException(method + " " + address + " failed: " + e.getMessage(), e);
    } finally {
      http.disconnect();
    }
  }

  private static HttpURLConnection connection(URI address, int timeoutMillis) throws IOException {
    HttpURLConnection http = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    http.setInstanceFollowRedirects(false);
    http.setConnectTimeout(timeoutMillis);
    http.setReadTimeout(timeoutMillis);
    return http;
  }
}
