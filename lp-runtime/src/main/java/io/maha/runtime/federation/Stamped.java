package io.maha.runtime.federation;

import io.maha.model.Publication;
import java.util.Comparator;

/**
 * A publication with its place in the order of events.
 *
 * @param sender an entity's id, or a negative one that stands for a federate
 * @param federate the sender's name, or empty for an entity
 */
public record Stamped(
    double time, long sender, int serial, String federate, Publication publication) {
  static final Comparator<Stamped> ORDER =
      Comparator.comparingDouble(Stamped::time)
          .thenComparingLong(Stamped::sender)
          .thenComparingInt(Stamped::serial);
}
