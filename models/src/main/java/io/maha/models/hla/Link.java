package io.maha.models.hla;

import io.maha.model.ParameterException;

/** A link, which is the same in both directions. */
record Link(double bandwidth, double delay, int queuePackets) {
  static final int MAX_QUEUE = 1_000_000;

  /**
   * Checks the figures.
   *
   * @param name says which link, for the refusal
   */
  static Link of(String parameter, String name, double bandwidth, double delay, double queue) {
    if (!(bandwidth > 0 && Double.isFinite(bandwidth) && delay > 0 && Double.isFinite(delay))) {
      throw new ParameterException(parameter, name + " needs a bandwidth and a delay above 0");
    }
    if (!(queue >= 0 && queue <= MAX_QUEUE && queue == Math.rint(queue))) {
      throw new ParameterException(
          parameter, name + " needs a queue of 0 to " + MAX_QUEUE + " whole packets");
    }
    return new Link(bandwidth, delay, (int) queue);
  }

  double secondsFor(double bytes) {
    return 8 * bytes / bandwidth;
  }
}
