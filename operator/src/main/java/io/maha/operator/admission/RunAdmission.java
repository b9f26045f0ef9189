package io.maha.operator.admission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.StoreLocation;
import io.maha.operator.model.AdmittedRun;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Json;
import io.maha.operator.model.PeuPod;
import io.maha.operator.model.PodProfile;
import io.maha.operator.model.RunNames;
import io.maha.spec.CheckpointSpec;
import io.maha.spec.PeuGroup;
import io.maha.spec.RunSpec;
import io.maha.spec.S3Spec;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.validation.AdmittedSpec;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.SpecValidator;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the validator that {@code maha run} uses, and then what only a cluster asks for. */
public final class RunAdmission {
  private final SpecValidator validator = SpecValidator.installed();
  private final Installation installation;
  private final PodPolicy policy;

  public RunAdmission(Installation installation) {
    this.installation = installation;
    this.policy = new PodPolicy(installation.reserved());
  }

  public AdmittedRun admit(RunNames names, JsonNode specJson) throws RefusedSpec {
    AdmittedSpec run;
    try {
      run = validator.admit(specJson);
    } catch (InvalidSpecException e) {
      throw new RefusedSpec(String.valueOf(e.getMessage()));
    }
    if (!run.sized()
        && Stream.of("configMap", "image", "volumeClaim", "url")
            .noneMatch(specJson.path("files")::hasNonNull)) {
      throw new RefusedSpec(
          "spec.files",
          "the spec names files, so set the configMap, image or volumeClaim that holds them");
    }
    return new AdmittedRun(
        names,
        run.spec(),
        profiles(run.spec(), run.memory()),
        run.memory().sharedMemoryBytes(),
        store(names, run.spec().checkpoint()));
  }

  private List<PodProfile> profiles(RunSpec spec, MemoryEstimate memory) throws RefusedSpec {
    policy.check("spec.pod", spec.pod());
    ObjectNode common =
        PodProfiles.merge(Json.MAPPER.valueToTree(installation.peu().defaults()), spec.pod());
    List<PodProfile> profiles = new ArrayList<>();
    for (int i = 0; i < spec.peuGroups().size(); i++) {
      PeuGroup group = spec.peuGroups().get(i);
      String path = "spec.peuGroups[" + i + "].pod";
      policy.check(path, group.pod());
      int count = Math.min(group.count(), spec.peus() - profiles.size());
      if (count > 0) {
        profiles.addAll(
            Collections.nCopies(
                count, PodProfiles.profile(path, PodProfiles.merge(common, group.pod()), memory)));
      }
    }
    if (profiles.size() < spec.peus()) {
      profiles.addAll(
          Collections.nCopies(
              spec.peus() - profiles.size(), PodProfiles.profile("spec.pod", common, memory)));
    }
    return List.copyOf(profiles);
  }

  private @Nullable StoreLocation store(RunNames names, CheckpointSpec checkpoint)
      throws RefusedSpec {
    if (checkpoint.s3() != null) {
      return s3(names, checkpoint.s3());
    }
    if (checkpoint.volumeClaim() != null) {
      return new StoreLocation.Directory(Path.of(PeuPod.CLAIM_MOUNT));
    }
    if (installation.store() != null) {
      return new StoreLocation.Server(installation.store().endpoint(), names.uid());
    }
    if (checkpoint.asksForPeriodic()) {
      throw new RefusedSpec(
          "spec.checkpoint", "this installation has no checkpoint server; set volumeClaim or s3");
    }
    return null;
  }

  private static StoreLocation s3(RunNames names, S3Spec s3) throws RefusedSpec {
    if (s3.credentialsSecret() == null) {
      throw new RefusedSpec("spec.checkpoint.s3.credentialsSecret", "is required on Kubernetes");
    }
    String folder = (s3.prefix().endsWith("/") ? s3.prefix() : s3.prefix() + "/") + names.uid();
    try {
      return new StoreLocation.S3(new URI(s3.endpoint()), s3.region(), s3.bucket(), folder);
    } catch (URISyntaxException e) {
      throw new RefusedSpec("spec.checkpoint.s3.endpoint", "is not a URL: " + e.getReason());
    }
  }
}
