package io.maha.operator.admission;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.maha.operator.model.Json;

/** Turns a part of a SimulationRun from JSON into its type. */
public final class Binder {
  private Binder() {}

  /** A refusal names the field below the path that does not fit. */
  public static <T> T bind(String path, JsonNode json, Class<T> type) throws RefusedSpec {
    try {
      return Json.MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      StringBuilder field = new StringBuilder(path);
      if (e instanceof JsonMappingException mapping) {
        for (JsonMappingException.Reference step : mapping.getPath()) {
          field.append(
              step.getFieldName() == null
                  ? "[" + step.getIndex() + "]"
                  : "." + step.getFieldName());
        }
      }
      throw new RefusedSpec(field.toString(), e.getOriginalMessage());
    }
  }
}
