package io.maha.runtime.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Small, repeatable requests to a remote store. Blobs travel in parts, so one deadline bounds every
 * wait, and a fault costs one part.
 */
final class Http {
  static final Duration DEADLINE = Duration.ofSeconds(15);
  static final byte[] NO_BODY = new byte[0];

  private static final int ATTEMPTS = 4;
  private static final long FIRST_PAUSE_MILLIS = 100;

  /** An answer of any status. */
  static final class Answer {
    final int status;
    final HttpHeaders headers;
    final byte[] body;

    Answer(int status, HttpHeaders headers, byte[] body) {
      this.status = status;
      this.headers = headers;
      this.body = body;
    }

    String text() {
      return new String(body, UTF_8);
    }

    /** Throws the server's own words unless it reports success. */
    Answer successful() throws IOException {
      if (status / 100 != 2) {
        String words = text().replaceAll("(<[^>]*>|[\\s\\p{Cntrl}])+", " ").strip();
        throw new IOException(
            "the server answered "
                + status
                + " "
                + words.substring(0, Math.min(200, words.length())));
      }
      return this;
    }
  }

  private final Duration deadline;
  private @Nullable HttpClient client;

  Http(Duration deadline) {
    this.deadline = deadline;
  }

  /** Sends a request, and again after a broken connection or a passing fault of the server. */
  Answer send(String method, URI address, Map<String, String> headers, byte[] body)
      throws IOException {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(address)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(builder::header);
    HttpClient sender = client();
    long end = System.nanoTime() + deadline.toNanos();
    try {
      for (int attempt = 1; ; attempt++) {
        try {
          Answer answer = exchange(sender, builder.build(), end);
          if (!isPassing(answer.status) || attempt == ATTEMPTS) {
            return answer;
          }
        } catch (ExecutionException e) {
          if (attempt == ATTEMPTS) {
            throw new IOException(cause(e), e);
          }
        }
        Thread.sleep(FIRST_PAUSE_MILLIS << (attempt - 1));
      }
    } catch (TimeoutException e) {
      throw new IOException("no answer within " + deadline.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static Answer exchange(HttpClient sender, HttpRequest request, long end)
      throws ExecutionException, InterruptedException, TimeoutException {
    CompletableFuture<HttpResponse<byte[]>> pending =
        sender.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    try {
      HttpResponse<byte[]> response = pending.get(end - System.nanoTime(), TimeUnit.NANOSECONDS);
      return new Answer(response.statusCode(), response.headers(), response.body());
    } finally {
      pending.cancel(true);
    }
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .proxy(HttpClient.Builder.NO_PROXY)
              .connectTimeout(deadline.dividedBy(5))
              .build();
    }
    return client;
  }

  private static boolean isPassing(int status) {
    return status == 429 || status == 500 || (status >= 502 && status <= 504);
  }

  private static String cause(ExecutionException e) {
    String words = "the connection failed";
    for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "the host's name does not resolve";
      }
      if (cause.getMessage() != null) {
        return cause.getMessage();
      }
      if (cause instanceof ConnectException) {
        words = "cannot connect";
      }
    }
    return words;
  }
}
