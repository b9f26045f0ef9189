package io.maha.operator.reconcile;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.maha.operator.lifecycle.Cause;
import io.maha.operator.model.AdmittedRun;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Keyring;
import io.maha.operator.model.PeuConfiguration;
import io.maha.operator.model.PeuPod;
import io.maha.operator.model.ResultParts;
import io.maha.operator.model.RunNames;
import io.maha.operator.model.RunObjects;
import io.maha.spec.Attempt;
import io.maha.spec.RunStatus;
import java.net.HttpURLConnection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Creates what an attempt needs. Every name is fixed in advance, so doing it twice does no harm.
 */
public final class Launcher {
  private static final int UNPROCESSABLE = 422;

  private final KubernetesClient client;
  private final Installation installation;
  private final Keyring keys;

  public Launcher(KubernetesClient client, Installation installation, Keyring keys) {
    this.client = client;
    this.installation = installation;
    this.keys = keys;
  }

  /** Creates the pods that are not among {@code existing}, or says why the API server refuses. */
  Optional<Cause> launch(AdmittedRun run, RunStatus status, Set<String> existing) {
    RunNames names = run.names();
    Attempt attempt = status.attempt();
    try {
      if (!existing.contains(names.pod(attempt.number(), 0))) {
        prepare(run, status);
      }
      PeuPod pods = new PeuPod(run, installation.peu(), keys);
      for (int peu = 0; peu < attempt.peus(); peu++) {
        if (!existing.contains(names.pod(attempt.number(), peu))) {
          create(pods.build(attempt, peu));
        }
      }
      return Optional.empty();
    } catch (KubernetesClientException e) {
      return Optional.of(refusal(e));
    }
  }

  /** Stores the whole result, or says why the API server forbids that. */
  Optional<Cause> keepResult(RunNames names, String json) {
    try {
      ResultParts.of(names, json).forEach(this::createIfAbsent);
      return Optional.empty();
    } catch (KubernetesClientException e) {
      if (e.getCode() != HttpURLConnection.HTTP_FORBIDDEN) {
        throw e;
      }
      return Optional.of(refusal(e));
    }
  }

  private void prepare(AdmittedRun run, RunStatus status) {
    RunNames names = run.names();
    if (status.attempt().number() > 1) {
      client
          .configMaps()
          .inNamespace(names.namespace())
          .withName(names.configuration(status.attempt().number() - 1))
          .delete();
    }
    Service service = RunObjects.service(names);
    boolean preparedBefore = client.resource(service).get() != null;
    try {
      create(RunObjects.secret(names, keys));
    } catch (KubernetesClientException e) {
      // The operator may not read Secrets, and a full quota refuses even one that exists.
      if (!preparedBefore || !exceedsQuota(e)) {
        throw e;
      }
    }
    if (!preparedBefore) {
      create(service);
    }
    createIfAbsent(RunObjects.networkPolicy(names, installation.namespace()));
    createIfAbsent(PeuConfiguration.configMap(run, status, installation.peu()));
  }

  private void createIfAbsent(HasMetadata object) {
    if (client.resource(object).get() == null) {
      create(object);
    }
  }

  private void create(HasMetadata object) {
    try {
      client.resource(object).create();
    } catch (KubernetesClientException e) {
      // A busy quota answers with the same code, and then nothing was created.
      if (!says(e, HttpURLConnection.HTTP_CONFLICT, "already exists")) {
        throw e;
      }
    }
  }

  private static Cause refusal(KubernetesClientException e) {
    if (e.getStatus() == null) {
      throw e;
    }
    String message =
        Objects.requireNonNullElse(e.getStatus().getMessage(), "status " + e.getCode());
    if (e.getCode() == UNPROCESSABLE || e.getCode() == HttpURLConnection.HTTP_BAD_REQUEST) {
      return new Cause(Cause.INVALID_SPEC, "spec.pod or spec.peuGroups: " + message);
    }
    return new Cause(exceedsQuota(e) ? "QuotaExceeded" : "CreationRefused", message);
  }

  private static boolean exceedsQuota(KubernetesClientException e) {
    return says(e, HttpURLConnection.HTTP_FORBIDDEN, "exceeded quota");
  }

  private static boolean says(KubernetesClientException e, int code, String words) {
    return e.getCode() == code && String.valueOf(e.getMessage()).contains(words);
  }
}
