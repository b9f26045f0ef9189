package io.maha.api.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.api.backend.Size;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Quota;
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
      if (!SpecFields.at(spec, field).isMissingNode()) {
        uploads.checkCodeIsAllowed("spec." + field);
      }
    }
    List<Problem> problems = new ArrayList<>();
    checkReach(spec, problems);
    Map<String, String> inputs =
        admitted.sized()
            ? Map.of()
            : new SpecFiles(spec, models, uploads.list(tenant), problems).resolve();
    Quota quota = tenants.get(tenant).quota();
    Size size = new Sizing(spec, admitted, problems).within(quota);
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(problems.stream().map(document::locate).toList());
    }
    if (uploads.storedBytes(tenant) > 2 * quota.storageBytes()) {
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
    AdmittedSpec admitted = validator.admit(spec.put("peus", peus));
    Size size = new Sizing(spec, admitted, problems).within(tenants.get(tenant).quota());
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(problems);
    }
    return size;
  }

  private static void checkReach(JsonNode spec, List<Problem> problems) {
    FORBIDDEN.stream()
        .filter(field -> !SpecFields.at(spec, field).isMissingNode())
        .forEach(
            field ->
                problems.add(
                    new Problem(
                        "spec." + field,
                        "cannot be set here, since the service keeps the checkpoints")));
    if (spec.has("federation")) {
      problems.add(new Problem("spec.federation", "cannot be set here, since it opens a port"));
    }
    SpecFields.pods(spec)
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

  /** A null stands for the default, as an absent field does. */
  private static <T extends JsonNode> T withoutNulls(T node) {
    if (node instanceof ObjectNode object) {
      object.removeNulls();
    }
    node.forEach(Admission::withoutNulls);
    return node;
  }
}
