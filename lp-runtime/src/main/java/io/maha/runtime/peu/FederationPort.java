package io.maha.runtime.peu;

import io.maha.control.FederationServer;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.federation.Federation;
import io.maha.spec.FederationSpec;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Where federates reach a run, for as long as it lasts. */
final class FederationPort {
  final Federation federation;

  private final int port;

  FederationPort(FederationSpec spec, double endTime, Consumer<String> warnings) {
    port = spec.port();
    federation =
        new Federation(
            new Federation.Settings(
                spec.federates(), Duration.ofSeconds(spec.timeoutSeconds()), endTime),
            warnings);
  }

  Outcome serveDuring(Supplier<Outcome> run) {
    try (FederationServer unused =
        new FederationServer(port, connection -> new FederateSession(federation, connection))) {
      String reason = "the run failed";
      try {
        Outcome outcome = run.get();
        reason = outcome instanceof Outcome.Complete ? "" : "the run was stopped";
        return outcome;
      } finally {
        federation.close(reason);
      }
    } catch (IOException e) {
      throw new RunFailure(
          RunFailure.Kind.INFRASTRUCTURE,
          "cannot listen for federates on port " + port + ": " + e.getMessage());
    }
  }
}
