package io.maha.operator.admission;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.spec.code.Sha256;
import java.util.List;
import java.util.stream.Collectors;

/** The fields of a spec that shape its pods. When they change, the pods are replaced. */
public final class Layout {
  private static final List<String> FIELDS = List.of("peus", "lpsPerPeu", "pod", "peuGroups");
  private static final int HASH_LENGTH = 16;

  private Layout() {}

  /** Covers nothing of the installation, so that upgrading it leaves running pods alone. */
  public static String hashOf(JsonNode spec) {
    String fields =
        FIELDS.stream().map(field -> spec.path(field).toString()).collect(Collectors.joining("\n"));
    return Sha256.of(fields).substring(0, HASH_LENGTH);
  }
}
