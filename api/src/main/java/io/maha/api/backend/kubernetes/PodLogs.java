package io.maha.api.backend.kubernetes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.maha.api.backend.Job;
import io.maha.api.backend.RunFolder;
import io.maha.api.common.Disk;
import io.maha.control.Labels;
import java.util.Map;
import org.jboss.logging.Logger;

/** Copies the end of each PEU's log into its run's folder, where it outlives the pod. */
final class PodLogs {
  private static final Logger LOG = Logger.getLogger(PodLogs.class);
  private static final int MAX_LINES = 2000;
  private static final int MAX_BYTES = 1 << 20;

  private final KubernetesClient client;

  PodLogs(KubernetesClient client) {
    this.client = client;
  }

  void collect(Job job, String namespace, String runUid) {
    try {
      client
          .pods()
          .inNamespace(namespace)
          .withLabel(Labels.RUN_UID, runUid)
          .list()
          .getItems()
          .forEach(pod -> copy(pod, job.folder()));
    } catch (KubernetesClientException e) {
      LOG.warnf("The logs of run %s may lack their end: %s", job.id(), e.getMessage());
    }
  }

  private void copy(Pod pod, RunFolder folder) {
    Map<String, String> labels = pod.getMetadata().getLabels();
    String name =
        "attempt-%6s-peu-%4s.log"
            .formatted(labels.get(Labels.ATTEMPT), labels.get(Labels.PEU))
            .replace(' ', '0');
    try {
      String log =
          client
              .pods()
              .resource(pod)
              .inContainer("peu")
              .limitBytes(MAX_BYTES)
              .tailingLines(MAX_LINES)
              .getLog();
      if (log != null && !log.isEmpty()) {
        Disk.write(folder.logs().resolve(name), log.getBytes(UTF_8));
      }
    } catch (KubernetesClientException e) {
      LOG.debugf("%s has no log: %s", pod.getMetadata().getName(), e.getMessage());
    }
  }
}
