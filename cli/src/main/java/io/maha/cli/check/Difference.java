package io.maha.cli.check;

import io.maha.runtime.Snapshot;
import io.maha.spec.reading.Problem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts in words how one step differs between two layouts. */
record Difference(String here, String there) {
  Optional<String> between(Trial.Step one, Trial.Step other) {
    List<Snapshot.Entry> ours = one.snapshot().entities();
    List<Snapshot.Entry> theirs = other.snapshot().entities();
    String when = " differs in step " + one.snapshot().step() + ": ";
    for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
      long ourId = i < ours.size() ? ours.get(i).id() : Long.MAX_VALUE;
      long theirId = i < theirs.size() ? theirs.get(i).id() : Long.MAX_VALUE;
      if (ourId != theirId) {
        boolean isOurs = ourId < theirId;
        return Optional.of(
            name((isOurs ? ours : theirs).get(i))
                + when
                + "it is alive only "
                + (isOurs ? here : there));
      }
      if (ours.get(i).hash() != theirs.get(i).hash()) {
        return Optional.of(name(ours.get(i)) + when + fields(ours.get(i), theirs.get(i)));
      }
    }
    return first(one.metrics(), other.metrics(), "").map(text -> "a metric" + when + text);
  }

  private String fields(Snapshot.Entry ours, Snapshot.Entry theirs) {
    return first(ours.fields(), theirs.fields(), "field ")
        .or(() -> first(position(ours), position(theirs), "its "))
        .orElse(
            "an array, a collection or a nested object, or how often it has drawn a random number,"
                + " is not the same "
                + here
                + " and "
                + there);
  }

  private Optional<String> first(Map<String, ?> ours, Map<String, ?> theirs, String kind) {
    return Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .filter(name -> !Objects.equals(ours.get(name), theirs.get(name)))
        .findFirst()
        .map(
            name ->
                kind
                    + name
                    + " is "
                    + text(ours.get(name))
                    + " "
                    + here
                    + ", but "
                    + text(theirs.get(name))
                    + " "
                    + there);
  }

  private static Map<String, String> position(Snapshot.Entry entity) {
    return Map.of("position", "(" + entity.x() + ", " + entity.y() + ")");
  }

  private static String text(@Nullable Object value) {
    return Problem.shorten(String.valueOf(value));
  }

  private static String name(Snapshot.Entry entity) {
    return "entity " + entity.id() + " (" + entity.type() + ")";
  }
}
