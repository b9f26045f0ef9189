package io.maha.model;

import java.util.Map;
import java.util.TreeMap;

/**
 * What entities and outside federates tell each other. An entity sends it to {@link
 * Self#FEDERATION}, and receives the classes that {@link World#subscribe} names.
 *
 * @param object the object whose attributes the values update, or empty for an interaction
 * @param x with y, where it happens, for those that subscribe to a region
 */
public record Publication(
    String className, String object, double x, double y, Map<String, String> values) {

  public Publication {
    values = new TreeMap<>(values);
  }

  public static Publication interaction(String className, Self at, Map<String, String> parameters) {
    return new Publication(className, "", at.x(), at.y(), parameters);
  }

  /** An update of the attributes of the object that is named for the entity's id. */
  public static Publication update(String className, Self of, Map<String, String> attributes) {
    return new Publication(className, Long.toString(of.id()), of.x(), of.y(), attributes);
  }
}
