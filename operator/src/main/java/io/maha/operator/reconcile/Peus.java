package io.maha.operator.reconcile;

import io.maha.control.PeuClient;
import io.maha.control.PeuEnding;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.operator.lifecycle.Gang;
import io.maha.operator.lifecycle.PeuView;
import io.maha.operator.lifecycle.PodView;
import io.maha.operator.model.Keyring;
import io.maha.operator.model.Ports;
import io.maha.operator.model.RunNames;
import io.maha.spec.Attempt;
import io.maha.spec.RunStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Calls the PEUs of a run. One that does not answer is a finding, not an error. */
public final class Peus {
  private static final Logger LOG = Logger.getLogger(Peus.class);
  private static final Duration DEADLINE = Duration.ofSeconds(3);

  private final Keyring keys;
  private final ExecutorService callers;

  public Peus(Keyring keys, ExecutorService callers) {
    this.keys = keys;
    this.callers = callers;
  }

  /** One of {@link PeuClient}'s methods. */
  interface Call {
    PeuStatus on(PeuClient client) throws IOException;
  }

  /** While PEU 0 is well, so are the others, and they are not asked. */
  Gang observe(RunNames names, Attempt attempt, Map<String, PodView> pods) {
    if (attempt.peus() == 0) {
      return new Gang(List.of());
    }
    Call first = attempt.stage() == Attempt.Stage.STOPPING ? PeuClient::stop : PeuClient::status;
    PeuStatus lead = report(names, attempt, pods.get(names.pod(attempt.number(), 0)), first);
    boolean well =
        lead != null && (lead.getPhase() == Phase.RUNNING || lead.getPhase() == Phase.COMPLETE);
    List<CompletableFuture<PeuView>> views = new ArrayList<>();
    for (int peu = 0; peu < attempt.peus(); peu++) {
      int index = peu;
      PodView pod = pods.get(names.pod(attempt.number(), peu));
      views.add(
          peu == 0 || well
              ? CompletableFuture.completedFuture(new PeuView(peu, pod, peu == 0 ? lead : null))
              : CompletableFuture.supplyAsync(
                  () -> new PeuView(index, pod, report(names, attempt, pod, PeuClient::status)),
                  callers));
    }
    return new Gang(views.stream().map(CompletableFuture::join).toList());
  }

  /** Lets the PEUs of a finished run exit. After success each gets to finish its part first. */
  void release(RunNames names, RunStatus status, List<PodView> pods) {
    Call release =
        client -> {
          PeuStatus report = client.status();
          return status.phase() == RunStatus.Phase.FAILED || PeuEnding.hasEnded(report)
              ? client.release()
              : report;
        };
    pods.stream()
        .map(
            pod ->
                CompletableFuture.runAsync(
                    () -> report(names, status.attempt(), pod, release), callers))
        .toList()
        .forEach(CompletableFuture::join);
  }

  private @Nullable PeuStatus report(
      RunNames names, Attempt attempt, @Nullable PodView pod, Call call) {
    if (pod == null) {
      return null;
    }
    Optional<String> address = pod.address();
    if (address.isEmpty()) {
      return pod.lastWords().orElse(null);
    }
    try (PeuClient client =
        new PeuClient(
            address.get(),
            Ports.CONTROL,
            attempt.number(),
            keys.runSecret(names.uid()),
            DEADLINE)) {
      return call.on(client);
    } catch (IOException e) {
      LOG.debugf("%s/%s: %s", names.namespace(), pod.name(), e.getMessage());
      return null;
    }
  }
}
