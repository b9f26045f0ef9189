package io.maha.runtime.metrics;

import io.maha.model.Counter;
import io.maha.model.Model;
import io.maha.model.Statistic;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;

/** The metric fields of one instance of a model. */
public final class ModelMetrics {
  private final Map<String, Counter> counters = new HashMap<>();
  private final Map<String, Moments.Recorder> statistics = new HashMap<>();

  /**
   * Finds the fields, and starts recording.
   *
   * @throws IllegalArgumentException if one is static, null or named twice
   */
  public ModelMetrics(Model model) {
    for (Class<?> level = model.getClass(); level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (field.getType() == Counter.class || field.getType() == Statistic.class) {
          connect(field.getName(), valueOf(field, model));
        }
      }
    }
  }

  private Object valueOf(Field field, Model model) {
    String metric = "the metric " + field.getName();
    if (Modifier.isStatic(field.getModifiers())) {
      throw new IllegalArgumentException(metric + " must not be static");
    }
    if (counters.containsKey(field.getName()) || statistics.containsKey(field.getName())) {
      throw new IllegalArgumentException(metric + " is declared twice");
    }
    try {
      field.setAccessible(true);
      Object value = field.get(model);
      if (value == null) {
        throw new IllegalArgumentException(metric + " is null");
      }
      return value;
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(metric + " cannot be read", e);
    }
  }

  private void connect(String name, Object metric) {
    if (metric instanceof Counter counter) {
      // What the model counted while it was set up would be counted once for each LP.
      counter.drain();
      counters.put(name, counter);
    } else {
      Moments.Recorder recorder = new Moments.Recorder();
      ((Statistic) metric).connect(recorder);
      statistics.put(name, recorder);
    }
  }

  /** What was recorded since the last call. */
  public MetricValues drain() {
    MetricValues values = new MetricValues();
    counters.forEach((name, counter) -> values.counters.put(name, counter.drain()));
    statistics.forEach((name, recorder) -> values.statistics.put(name, recorder.drain()));
    return values;
  }
}
