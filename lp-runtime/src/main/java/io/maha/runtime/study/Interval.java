package io.maha.runtime.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of independent values, with its 95% confidence interval by Student's t.
 *
 * @param halfWidth NaN for a single value
 */
record Interval(int count, double mean, double halfWidth) {
  static Interval of(double... values) {
    int count = values.length;
    // Measured from the first value, so that equal values give exactly that value and no width.
    double mean = values[0] + Arrays.stream(values).map(value -> value - values[0]).sum() / count;
    if (count == 1) {
      return new Interval(1, mean, Double.NaN);
    }
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double quantile = TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    return new Interval(count, mean, quantile * Math.sqrt(squares / (count - 1) / count));
  }

  /** Of one measure, over the runs that have it. */
  static Optional<Interval> of(List<FinishedRun> runs, String measure) {
    double[] values =
        runs.stream()
            .map(run -> run.measures().path(measure))
            .filter(JsonNode::isNumber)
            .mapToDouble(JsonNode::doubleValue)
            .toArray();
    return values.length == 0 ? Optional.empty() : Optional.of(of(values));
  }

  boolean isWithin(double fractionOfMean) {
    return halfWidth <= fractionOfMean * Math.abs(mean);
  }
}
