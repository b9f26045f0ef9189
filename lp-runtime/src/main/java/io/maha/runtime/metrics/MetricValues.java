package io.maha.runtime.metrics;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values of a model's metrics over some LPs and steps. */
public final class MetricValues {
  /** Joins a breakdown's name to a key. No field's name has it. */
  static final char PART = '.';

  final SortedMap<String, Long> counters = new TreeMap<>();
  final SortedMap<String, Moments> statistics = new TreeMap<>();

  public void add(MetricValues other) {
    other.counters.forEach((name, count) -> counters.merge(name, count, Long::sum));
    other.statistics.forEach((name, moments) -> statistics.merge(name, moments, Moments::plus));
  }

  /** Each counter, and each statistic's mean. */
  public Map<String, Number> brief() {
    Map<String, Number> values = new LinkedHashMap<>(counters);
    statistics.forEach(
        (name, moments) -> {
          if (name.indexOf(PART) < 0) {
            values.put(name + ".mean", moments.mean());
          }
        });
    return values;
  }

  /** Each counter, all that is known of each statistic, and the means of each breakdown. */
  public Map<String, Number> full() {
    Map<String, Number> values = new LinkedHashMap<>(counters);
    statistics.forEach(
        (name, moments) -> {
          if (name.indexOf(PART) >= 0) {
            putPart(name, moments, values);
            return;
          }
          values.put(name + ".count", moments.count());
          if (moments.count() > 0) {
            values.put(name + ".sum", moments.total());
            values.put(name + ".mean", moments.mean());
            values.put(name + ".variance", moments.variance());
            values.put(name + ".min", moments.min());
            values.put(name + ".max", moments.max());
          }
        });
    return values;
  }

  /** A key has no values if it was only ever recorded in work that was undone. */
  private static void putPart(String name, Moments moments, Map<String, Number> values) {
    if (moments.count() > 0) {
      values.put(name, moments.mean());
    }
  }

  public void write(Encoder out) {
    out.putCount(counters.size());
    counters.forEach(
        (name, count) -> {
          out.putString(name);
          out.putCount(count);
        });
    out.putCount(statistics.size());
    statistics.forEach(
        (name, moments) -> {
          out.putString(name);
          moments.write(out);
        });
  }

  public static MetricValues read(Decoder in) {
    MetricValues values = new MetricValues();
    for (int left = in.getSize(); left > 0; left--) {
      values.counters.put(in.getString(), in.getCount());
    }
    for (int left = in.getSize(); left > 0; left--) {
      values.statistics.put(in.getString(), Moments.read(in));
    }
    return values;
  }
}
