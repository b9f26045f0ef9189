package io.maha.model;

import java.util.function.ObjDoubleConsumer;

/**
 * A metric with one mean for each key, such as the name of a link. The result has it as {@code
 * field.key}; the table of steps does not. Declare it as a field of the {@link Model}.
 */
public final class Breakdown {
  private ObjDoubleConsumer<String> sink = (key, value) -> {};

  public void record(String key, double value) {
    sink.accept(key, Statistic.checked(value));
  }

  /** For the engine and for unit tests: says where values go. */
  public void connect(ObjDoubleConsumer<String> sink) {
    this.sink = sink;
  }
}
