package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.maha.control.Labels;
import io.maha.spec.SimulationRun;
import io.maha.spec.code.Sha256;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names and labels of a run's objects. For any legal run name they fit in 63 characters. */
public record RunNames(String namespace, String name, String uid) {
  private static final int MAX_LABEL = 63;
  private static final int HASH_LENGTH = 8;

  /** Leaves room for the hash, ten digits of attempt, four of index, and the dashes. */
  private static final int MAX_STEM = 38;

  private static final Pattern POD_SUFFIX = Pattern.compile("-(\\d{1,9})-\\d+$");

  public static RunNames of(SimulationRun run) {
    ObjectMeta metadata = run.getMetadata();
    return new RunNames(metadata.getNamespace(), metadata.getName(), metadata.getUid());
  }

  /** Names the Service and the NetworkPolicy, and starts all other names. */
  public String base() {
    // A Service's name has no dots and starts with a letter.
    String stem = (Character.isDigit(name.charAt(0)) ? "run-" : "") + name.replace('.', '-');
    return truncate(stem, MAX_STEM) + "-" + hash(uid);
  }

  public String secret(Keyring keys) {
    return base() + "-" + keys.fingerprint();
  }

  public String configuration(int attempt) {
    return base() + "-" + attempt;
  }

  String result(int part) {
    return String.format(Locale.ROOT, "%s-result-%02d", base(), part);
  }

  public String pod(int attempt, int peu) {
    return configuration(attempt) + "-" + peu;
  }

  /** Reads it from the name, which unlike a label cannot be edited. */
  public static Optional<Integer> attemptOf(String podName) {
    return POD_SUFFIX
        .matcher(podName)
        .results()
        .findFirst()
        .map(found -> Integer.valueOf(found.group(1)));
  }

  /** It holds the attempt, so that no cached DNS answer leads to an earlier attempt's pod. */
  static String hostname(int attempt, int peu) {
    return "peu-" + attempt + "-" + peu;
  }

  /** Selects the run's pods, in the form that a status holds. */
  public String selector() {
    return Labels.RUN_UID + "=" + uid;
  }

  Map<String, String> identity() {
    return Map.of(Labels.RUN_UID, uid);
  }

  ObjectMetaBuilder child(String childName) {
    String label =
        name.length() <= MAX_LABEL
            ? name
            : truncate(name, MAX_LABEL - HASH_LENGTH - 1) + "-" + hash(name);
    return new ObjectMetaBuilder()
        .withNamespace(namespace)
        .withName(childName)
        .addToLabels(identity())
        .addToLabels(Labels.RUN, label)
        .addToLabels("app.kubernetes.io/managed-by", "maha")
        .addNewOwnerReference()
        .withApiVersion(HasMetadata.getApiVersion(SimulationRun.class))
        .withKind(HasMetadata.getKind(SimulationRun.class))
        .withName(name)
        .withUid(uid)
        .withController(true)
        .withBlockOwnerDeletion(true)
        .endOwnerReference();
  }

  private static String truncate(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  static String hash(String text) {
    return Sha256.of(text).substring(0, HASH_LENGTH);
  }
}
