package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.ContainerPortBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.maha.control.Labels;
import io.maha.control.Secret;
import io.maha.control.StoreLocation;
import io.maha.spec.Attempt;
import io.maha.spec.S3Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The pod of one PEU. It meets the {@code restricted} Pod Security level. */
public final class PeuPod {
  public static final String CONTAINER = "peu";

  /** Where a run's own folder of its volume claim appears. */
  public static final String CLAIM_MOUNT = "/var/lib/maha";

  /** Beyond the PEU's own limit for its last checkpoint, so that it can say how that went. */
  private static final int EXIT_SECONDS = 10;

  private final AdmittedRun run;
  private final Installation.Peu settings;
  private final Keyring keys;

  public PeuPod(AdmittedRun run, Installation.Peu settings, Keyring keys) {
    this.run = run;
    this.settings = settings;
    this.keys = keys;
  }

  public Pod build(Attempt attempt, int peu) {
    RunNames names = run.names();
    PodProfile profile = run.profiles().get(peu);
    ObjectMeta metadata =
        names
            .child(names.pod(attempt.number(), peu))
            .addToLabels(profile.labels())
            .addToLabels(Labels.ATTEMPT, Integer.toString(attempt.number()))
            .addToLabels(Labels.PEU, Integer.toString(peu))
            .withAnnotations(profile.annotations())
            .build();
    List<Mount> mounts = mounts(attempt);
    Container container = container(peu, profile, mounts);
    PodSpecBuilder spec =
        new PodSpecBuilder()
            .withHostname(RunNames.hostname(attempt.number(), peu))
            .withSubdomain(names.base())
            .withRestartPolicy("Never")
            .withTerminationGracePeriodSeconds((long) settings.stopTimeoutSeconds() + EXIT_SECONDS)
            .withAutomountServiceAccountToken(false)
            .withEnableServiceLinks(false)
            .withNewSecurityContext()
            .withRunAsNonRoot(true)
            .withFsGroup(settings.fsGroup())
            .withFsGroupChangePolicy("OnRootMismatch")
            .withNewSeccompProfile()
            .withType("RuntimeDefault")
            .endSeccompProfile()
            .endSecurityContext()
            .withImagePullSecrets(profile.imagePullSecrets())
            .withInitContainers(
                UserFiles.copier(run.spec().files(), container, settings.fsGroup()).stream()
                    .toList())
            .withContainers(container)
            .withVolumes(mounts.stream().map(Mount::volume).distinct().toList());
    Scheduling.apply(spec, profile, names, attempt);
    return new PodBuilder().withMetadata(metadata).withSpec(spec.build()).build();
  }

  private Container container(int peu, PodProfile profile, List<Mount> mounts) {
    return new ContainerBuilder()
        .withName(CONTAINER)
        .withImage(settings.image())
        .withImagePullPolicy(settings.imagePullPolicy())
        .withArgs(PeuConfiguration.containerArguments(peu, "$(POD_IP)", profile.heap(), settings))
        .withWorkingDir(UserFiles.DIRECTORY)
        .withEnv(environment())
        .withPorts(
            port("control", Ports.CONTROL, "TCP"),
            port("aeron", Ports.AERON, "UDP"),
            port("load-map", Ports.LOAD_MAP, "TCP"))
        .withResources(profile.resources())
        .withVolumeMounts(mounts.stream().map(Mount::inContainer).toList())
        .withTerminationMessagePath(PeuConfiguration.TERMINATION_MESSAGE)
        .withTerminationMessagePolicy("FallbackToLogsOnError")
        .withNewSecurityContext()
        .withAllowPrivilegeEscalation(false)
        .withReadOnlyRootFilesystem(true)
        .withNewCapabilities()
        .withDrop("ALL")
        .endCapabilities()
        .endSecurityContext()
        .build();
  }

  private List<EnvVar> environment() {
    String own = run.names().secret(keys);
    List<EnvVar> variables = new ArrayList<>();
    variables.add(
        new EnvVarBuilder()
            .withName("POD_IP")
            .withNewValueFrom()
            .withNewFieldRef()
            .withFieldPath("status.podIP")
            .endFieldRef()
            .endValueFrom()
            .build());
    variables.add(fromSecret(Secret.RUN, own, RunObjects.RUN_SECRET_KEY));
    if (run.store() instanceof StoreLocation.Server) {
      variables.add(fromSecret(Secret.STORE_TOKEN, own, RunObjects.STORE_TOKEN_KEY));
    }
    S3Spec s3 = run.spec().checkpoint().s3();
    if (s3 != null) {
      // The keys are maha's own, so a spec cannot draw on a Secret made for something else.
      String credentials = Objects.requireNonNull(s3.credentialsSecret());
      variables.add(fromSecret(Secret.S3_ACCESS_KEY_ID, credentials, "maha-access-key-id"));
      variables.add(fromSecret(Secret.S3_SECRET_ACCESS_KEY, credentials, "maha-secret-access-key"));
    }
    return variables;
  }

  private List<Mount> mounts(Attempt attempt) {
    List<Mount> mounts = new ArrayList<>();
    mounts.add(
        Mount.configMap(
            "configuration",
            run.names().configuration(attempt.number()),
            PeuConfiguration.DIRECTORY));
    mounts.add(
        Mount.memory("shared-memory", PeuConfiguration.SHARED_MEMORY, run.sharedMemoryBytes()));
    mounts.add(Mount.scratch("tmp", "/tmp"));
    UserFiles.mount(run.spec().files()).ifPresent(mounts::add);
    String claim = run.spec().checkpoint().volumeClaim();
    if (claim != null) {
      mounts.add(Mount.claim(claim, "maha/" + run.names().uid(), CLAIM_MOUNT, false));
    }
    return mounts;
  }

  private static EnvVar fromSecret(Secret secret, String name, String key) {
    return new EnvVarBuilder()
        .withName(secret.variable())
        .withNewValueFrom()
        .withNewSecretKeyRef(key, name, false)
        .endValueFrom()
        .build();
  }

  private static ContainerPort port(String name, int number, String protocol) {
    return new ContainerPortBuilder()
        .withName(name)
        .withContainerPort(number)
        .withProtocol(protocol)
        .build();
  }
}
