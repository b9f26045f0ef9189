package io.maha.runtime.metrics;

import io.maha.model.Breakdown;
import io.maha.model.Counter;
import io.maha.model.Model;
import io.maha.model.Statistic;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The metric fields of one instance of a model. */
public final class ModelMetrics {
  private static final Set<Class<?>> KINDS =
      Set.of(Counter.class, Statistic.class, Breakdown.class);

  private static final class Count {
    final String name;
    final Counter counter;
    long confirmed;

    /** Most events count what the one before did, and can share this. */
    @Nullable Increase last;

    Count(String name, Counter counter) {
      this.name = name;
      this.counter = counter;
    }

    Increase increase(long amount, @Nullable Provisional earlier) {
      if (last == null || last.amount != amount || last.earlier != earlier) {
        last = new Increase(this, amount, earlier);
      }
      return last;
    }
  }

  private static final class Increase extends Provisional {
    final Count count;
    final long amount;

    Increase(Count count, long amount, @Nullable Provisional earlier) {
      super(earlier);
      this.count = count;
      this.amount = amount;
    }

    @Override
    void record() {
      count.confirmed += amount;
    }
  }

  private final Set<String> names = new HashSet<>();
  private final List<Count> counts = new ArrayList<>();
  private final Map<String, Moments.Recorder> statistics = new HashMap<>();
  private final Map<String, Moments.Recorder> parts = new HashMap<>();
  private boolean speculating;
  private @Nullable Provisional provisional;

  /**
   * Finds the fields, and starts recording.
   *
   * @throws IllegalArgumentException if one is static, null or named twice
   */
  public ModelMetrics(Model model) {
    for (Class<?> level = model.getClass(); level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (KINDS.contains(field.getType())) {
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
    if (!names.add(field.getName())) {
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
      counts.add(new Count(name, counter));
    } else if (metric instanceof Statistic statistic) {
      Moments.Recorder recorder = new Moments.Recorder();
      statistic.connect(value -> record(recorder, value));
      statistics.put(name, recorder);
    } else {
      ((Breakdown) metric).connect((key, value) -> record(partOf(name, key), value));
    }
  }

  private Moments.Recorder partOf(String name, String key) {
    return parts.computeIfAbsent(name + MetricValues.PART + key, unused -> new Moments.Recorder());
  }

  private void record(Moments.Recorder recorder, double value) {
    if (speculating) {
      provisional =
          new Provisional(provisional) {
            @Override
            void record() {
              recorder.accept(value);
            }
          };
    } else {
      recorder.accept(value);
    }
  }

  /** Between these calls, what the model records counts only if it is taken and confirmed. */
  public void setSpeculating(boolean value) {
    Provisional.confirm(takeProvisional());
    speculating = value;
  }

  /** What was recorded since the last call. */
  public @Nullable Provisional takeProvisional() {
    Provisional taken = provisional;
    provisional = null;
    for (int i = 0; i < counts.size(); i++) {
      Count count = counts.get(i);
      long amount = count.counter.drain();
      if (amount != 0) {
        taken = count.increase(amount, taken);
      }
    }
    return taken;
  }

  /** What was recorded since the last call. */
  public MetricValues drain() {
    MetricValues values = new MetricValues();
    for (Count count : counts) {
      values.counters.put(count.name, count.confirmed + count.counter.drain());
      count.confirmed = 0;
    }
    statistics.forEach((name, recorder) -> values.statistics.put(name, recorder.drain()));
    parts.forEach((name, recorder) -> values.statistics.put(name, recorder.drain()));
    parts.clear();
    return values;
  }
}
