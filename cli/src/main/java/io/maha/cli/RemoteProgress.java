package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Shows a run on a service: each change of phase, and between them a line now and then. */
final class RemoteProgress implements Consumer<JsonNode> {
  private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintWriter err;
  private String shownState = "";
  private long shownAt;

  RemoteProgress(PrintWriter err) {
    this.err = err;
  }

  static int exitCode(JsonNode run) {
    if (run.path("phase").asText().equals("Complete")) {
      return Maha.DONE;
    }
    return run.path("reason").asText().equals("InvalidSpec") ? Maha.INVALID : Maha.FAILED;
  }

  @Override
  public void accept(JsonNode run) {
    String phase = run.path("phase").asText();
    String message = run.path("message").asText();
    boolean due = phase.equals("Running") && System.nanoTime() - shownAt >= PERIOD_NANOS;
    if (!due && shownState.equals(phase + message)) {
      return;
    }
    shownState = phase + message;
    shownAt = System.nanoTime();
    switch (phase) {
      case "Failed" -> Terminal.error(err, message);
      case "Running" ->
          err.println(
              "Running  step "
                  + Terminal.count(run.path("step").asLong())
                  + " ("
                  + run.path("percent").asInt()
                  + "%)  LCR "
                  + Terminal.decimal(run.path("lcr").asDouble(), 3)
                  + "  migrations "
                  + Terminal.count(run.path("migrations").asLong()));
      case "Complete" ->
          err.println(Terminal.plain("Complete, with the digest " + run.path("digest").asText()));
      default -> err.println(Terminal.plain(message.isEmpty() ? phase : phase + ": " + message));
    }
    err.flush();
  }
}
