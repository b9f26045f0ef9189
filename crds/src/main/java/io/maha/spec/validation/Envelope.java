package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.spec.Names;
import io.maha.spec.reading.Problem;
import java.util.List;

/** What surrounds the spec in a file. Only Kubernetes needs it, so all of it is optional. */
public final class Envelope {
  private static final String API_VERSION = "sim.maha.io/v1alpha1";
  private static final String KIND = "SimulationRun";

  /** With all that {@code kubectl get -o yaml} prints, so that its output runs. */
  private static final List<String> FIELDS =
      List.of("apiVersion", "kind", "metadata", "spec", "status");

  private static final List<String> METADATA_FIELDS =
      List.of(
          "name",
          "namespace",
          "generateName",
          "labels",
          "annotations",
          "uid",
          "resourceVersion",
          "generation",
          "creationTimestamp",
          "deletionTimestamp",
          "deletionGracePeriodSeconds",
          "finalizers",
          "ownerReferences",
          "managedFields",
          "selfLink");

  private Envelope() {}

  /** A whole SimulationRun. */
  public static ObjectNode around(String name, ObjectNode spec) {
    ObjectNode document = spec.objectNode().put("apiVersion", API_VERSION).put("kind", KIND);
    document.putObject("metadata").put("name", name);
    return document.set("spec", spec);
  }

  /** Whether the document is a SimulationRun with a spec to check. */
  static boolean check(JsonNode document, List<Problem> problems) {
    if (!has(document, "kind", KIND, problems)
        || !has(document, "apiVersion", API_VERSION, problems)) {
      return false;
    }
    if (document.has("model") && !document.path("spec").has("model")) {
      problems.add(new Problem("model", "belongs under spec, with the run's other settings"));
      return false;
    }
    SchemaCheck schema = new SchemaCheck(problems);
    schema.refuseUnknown(document, FIELDS, "");
    JsonNode metadata = document.path("metadata");
    if (document.hasNonNull("metadata") && !metadata.isObject()) {
      problems.add(new Problem("metadata", "must be a mapping with fields such as name"));
    }
    schema.refuseUnknown(metadata, METADATA_FIELDS, "metadata");
    JsonNode name = metadata.path("name");
    if (metadata.hasNonNull("name") && !(name.isTextual() && isName(name.textValue()))) {
      problems.add(
          new Problem(
              "metadata.name",
              "must be text of up to 253 lower-case letters, digits, '-' and '.', with a letter or"
                  + " digit at each end"));
    }
    if (!document.hasNonNull("spec")) {
      problems.add(new Problem("spec", "is required"));
      return false;
    }
    return true;
  }

  private static boolean isName(String name) {
    return name.length() <= Names.OBJECT_LENGTH && name.matches(Names.OBJECT);
  }

  private static boolean has(
      JsonNode document, String field, String expected, List<Problem> problems) {
    JsonNode value = document.path(field);
    try {
      Scalars.expect(value.isMissingNode() || expected.equals(value.textValue()), expected, value);
      return true;
    } catch (Scalars.Mismatch mismatch) {
      problems.add(mismatch.at(field));
      return false;
    }
  }

  /** A model's name, made fit to name a run and its folder. */
  static String asName(String modelName) {
    return isName(modelName) ? modelName : "run";
  }
}
