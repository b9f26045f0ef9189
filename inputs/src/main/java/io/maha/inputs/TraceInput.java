package io.maha.inputs;

import io.maha.model.Trace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mobility trace.
 *
 * @param details facts that only this format has
 */
public record TraceInput(
    Format format, Trace trace, Map<String, Object> details, List<String> notes) implements Input {

  @Override
  public Map<String, Object> facts() {
    Trace.Bounds bounds = trace.bounds();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("nodes", (long) trace.nodes());
    facts.put("startTime", bounds.start());
    facts.put("endTime", bounds.end());
    facts.put("minX", bounds.minX());
    facts.put("maxX", bounds.maxX());
    facts.put("minY", bounds.minY());
    facts.put("maxY", bounds.maxY());
    facts.put("geographic", trace.isGeographic());
    facts.put("waypoints", (long) trace.waypoints());
    facts.put("nodesStartingLate", count(node -> trace.firstTime(node) > bounds.start()));
    facts.put("nodesEndingEarly", count(node -> trace.lastTime(node) < bounds.end()));
    facts.putAll(new TreeMap<>(details));
    return facts;
  }

  private long count(IntPredicate condition) {
    return IntStream.range(0, trace.nodes()).filter(condition).count();
  }
}
