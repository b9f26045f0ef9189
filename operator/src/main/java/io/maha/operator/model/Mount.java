package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import org.jspecify.annotations.Nullable;

/** A volume, and where a PEU sees it. */
record Mount(Volume volume, String path, @Nullable String subPath, boolean readOnly) {

  static Mount configMap(String name, String configMap, String path) {
    return new Mount(
        named(name).withNewConfigMap().withName(configMap).endConfigMap().build(),
        path,
        null,
        true);
  }

  static Mount scratch(String name, String path) {
    return new Mount(named(name).withNewEmptyDir().endEmptyDir().build(), path, null, false);
  }

  static Mount memory(String name, String path, long bytes) {
    Quantity size = new Quantity(Long.toString(bytes));
    return new Mount(
        named(name)
            .withNewEmptyDir()
            .withMedium("Memory")
            .withSizeLimit(size)
            .endEmptyDir()
            .build(),
        path,
        null,
        false);
  }

  /** Only a folder that is maha's by its name, so that naming a claim opens nothing else on it. */
  static Mount claim(String claim, String folder, String path, boolean readOnly) {
    // The kubelet cannot mount one claim as two volumes of a pod, so the volume follows the claim.
    return new Mount(
        named("claim-" + RunNames.hash(claim)).withNewPersistentVolumeClaim(claim, false).build(),
        path,
        folder,
        readOnly);
  }

  VolumeMount inContainer() {
    return new VolumeMountBuilder()
        .withName(volume.getName())
        .withMountPath(path)
        .withSubPath(subPath)
        .withReadOnly(readOnly)
        .build();
  }

  private static VolumeBuilder named(String name) {
    return new VolumeBuilder().withName(name);
  }
}
