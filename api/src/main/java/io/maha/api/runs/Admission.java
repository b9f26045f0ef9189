package io.maha.api.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.maha.api.backend.Size;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Tenants;
import io.maha.api.uploads.Uploads;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.AdmittedSpec;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.SpecValidator;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies the validator that {@code maha run} uses, as far as that opens no file, and then what
 * only a tenant is held to.
 */
@Singleton
final class Admission {
  /** What problems call the document. */
  private static final String SOURCE = "document";

  /** Without a limit in the spec, the heap may grow to this multiple of its estimate. */
  private static final int HEADROOM = 2;

  private static final long MIN_HEAP = 256 << 20;
  private static final double MAX_LIMIT = 0x1p50;

  /** Each would reach the server's files, its network or its secrets. */
  private static final List<String> FORBIDDEN =
      List.of("checkpoint.directory", "checkpoint.volumeClaim", "checkpoint.s3");

  /** The service provides the files, and keeps a run until it is deleted. */
  private static final List<String> IGNORED = List.of("files", "ttlSecondsAfterFinished");

  /**
   * A spec that may run.
   *
   * @param inputs the hash of each upload that it names
   */
  record Admitted(
      String name,
      String model,
      int lpsPerPeu,
      ObjectNode spec,
      Size size,
      Map<String, String> inputs) {}

  private final SpecValidator validator = SpecValidator.installed();
  private final ModelCatalogue models = ModelCatalogue.installed();
  private final Tenants tenants;
  private final Uploads uploads;

  Admission(Tenants tenants, Uploads uploads) {
    this.tenants = tenants;
    this.uploads = uploads;
  }

  Admitted admit(String tenant, byte[] text) {
    if (text.length > SpecReader.MAX_BYTES) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "a document may have " + MemoryEstimate.format(SpecReader.MAX_BYTES));
    }
    SpecDocument document =
        Disk.unchecked(() -> SpecReader.read(SOURCE, new ByteArrayInputStream(text)));
    AdmittedSpec admitted = validator.admitDocument(document);
    ObjectNode spec = withoutNulls(document.tree().withObjectProperty("spec")).without(IGNORED);
    for (String field : SpecFiles.CODE) {
      if (!SpecFiles.at(spec, field).isMissingNode()) {
        uploads.checkCodeIsAllowed("spec." + field);
      }
    }
    List<Problem> problems = new ArrayList<>();
    checkReach(spec, problems);
    Map<String, String> inputs =
        admitted.sized()
            ? Map.of()
            : new SpecFiles(spec, models, uploads.list(tenant), problems).resolve();
    Size size = size(tenant, spec, admitted, problems);
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(problems.stream().map(document::locate).toList());
    }
    if (uploads.storedBytes(tenant) > 2 * tenants.get(tenant).quota().storageBytes()) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "the storage quota is used up twice over; delete runs or uploads");
    }
    String model =
        Checks.printable(
            spec.at("/model/name")
                .asText(spec.at("/model/file").asText().replaceAll("^.*/|\\.\\w+$", "")));
    String name =
        document.tree().at("/metadata/name").asText(spec.path("model").has("file") ? "run" : model);
    return new Admitted(name, model, admitted.spec().lpsPerPeu(), spec, size, inputs);
  }

  /** The size of an admitted spec on another number of PEUs. */
  Size resize(String tenant, ObjectNode spec, long peus) {
    List<Problem> problems = new ArrayList<>();
    Size size = size(tenant, spec, validator.admit(spec.put("peus", peus)), problems);
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(problems);
    }
    return size;
  }

  private static void checkReach(JsonNode spec, List<Problem> problems) {
    FORBIDDEN.stream()
        .filter(field -> !SpecFiles.at(spec, field).isMissingNode())
        .forEach(
            field ->
                problems.add(
                    new Problem(
                        "spec." + field,
                        "cannot be set here, since the service keeps the checkpoints")));
    if (spec.has("federation")) {
      problems.add(new Problem("spec.federation", "cannot be set here, since it opens a port"));
    }
    pods(spec)
        .forEach(
            (field, pod) -> {
              if (pod.has("imagePullSecrets")) {
                problems.add(
                    new Problem(
                        field + ".imagePullSecrets",
                        "cannot be set here, since tenants have no Secrets"));
              }
            });
  }

  private Size size(String tenant, JsonNode spec, AdmittedSpec admitted, List<Problem> problems) {
    MemoryEstimate need = admitted.memory();
    long beside = need.sharedMemoryBytes() + need.overheadBytes();
    long limit =
        spec.at("/pod/resources/limits").has("memory")
            ? 0
            : beside + Math.max(MIN_HEAP, HEADROOM * Math.min(need.heapBytes(), (long) MAX_LIMIT));
    for (Map.Entry<String, JsonNode> pod : pods(spec).entrySet()) {
      for (String bound : List.of("requests", "limits")) {
        limit =
            Math.max(
                limit,
                bytes(
                    pod.getKey() + ".resources." + bound + ".memory",
                    pod.getValue().path("resources").path(bound).path("memory"),
                    problems));
      }
    }
    if (problems.isEmpty()) {
      need.checkMachine(1, limit)
          .ifPresent(
              shortage ->
                  problems.add(
                      new Problem("spec.pod.resources.limits.memory", shortage.message())));
    }
    Size size =
        new Size(admitted.spec().peus(), limit, Math.min(limit, need.totalBytes()), limit - beside);
    // A quota of no concurrent runs only pauses the tenant.
    Allowance.whole(tenants.get(tenant).quota())
        .obstacleTo(size)
        .filter(obstacle -> !obstacle.reason().equals("RunQuota"))
        .ifPresent(
            obstacle ->
                problems.add(
                    new Problem(
                        obstacle.reason().equals("PeuQuota") ? "spec.peus" : "spec.model",
                        obstacle.message() + ", so it could never start")));
    return size;
  }

  private static long bytes(String field, JsonNode amount, List<Problem> problems) {
    if (amount.isMissingNode()) {
      return 0;
    }
    // The pattern keeps out exponents, which can make a number of any length.
    if (!amount.asText().matches("[0-9]{1,16}(\\.[0-9]{1,9})?([KMGT]i|[kMGT])?")) {
      problems.add(new Problem(field, "must be an amount of memory, such as 512Mi"));
      return 0;
    }
    return (long)
        Math.min(MAX_LIMIT, new Quantity(amount.asText()).getNumericalAmount().doubleValue());
  }

  /** Every set of pod settings, by its field. */
  private static Map<String, JsonNode> pods(JsonNode spec) {
    Map<String, JsonNode> pods = new LinkedHashMap<>(Map.of("spec.pod", spec.path("pod")));
    for (int i = 0; i < spec.path("peuGroups").size(); i++) {
      pods.put("spec.peuGroups[" + i + "].pod", spec.path("peuGroups").path(i).path("pod"));
    }
    return pods;
  }

  /** A null stands for the default, as an absent field does. */
  private static <T extends JsonNode> T withoutNulls(T node) {
    if (node instanceof ObjectNode object) {
      object.removeNulls();
    }
    node.forEach(Admission::withoutNulls);
    return node;
  }
}
