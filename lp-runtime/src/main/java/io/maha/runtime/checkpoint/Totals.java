package io.maha.runtime.checkpoint;

import io.maha.runtime.Traffic;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.metrics.MetricValues;

/** What a run has added up so far, apart from its entities. */
public record Totals(
    Traffic traffic, double maxLoad, double steppingSeconds, MetricValues metrics) {
  public static Totals none() {
    return new Totals(Traffic.NONE, 0, 0, new MetricValues());
  }

  void write(Encoder out) {
    traffic.write(out);
    out.putDouble(maxLoad);
    out.putDouble(steppingSeconds);
    metrics.write(out);
  }

  static Totals read(Decoder in) {
    return new Totals(Traffic.read(in), in.getDouble(), in.getDouble(), MetricValues.read(in));
  }
}
