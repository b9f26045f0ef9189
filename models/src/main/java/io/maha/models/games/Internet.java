package io.maha.models.games;

import io.maha.model.RandomStream;
import io.maha.model.Self;

/** The thesis's network (6.3.2): base latencies by area, a shifted lognormal, and transfer time. */
final class Internet {
  static final int MOVE_BYTES = 42;
  static final int CLIENT_STATE_BYTES = 4096;

  /** The part of a base latency that no packet can beat. */
  private static final double SHIFT = 0.7;

  private static final double SECONDS_PER_MILLI = 1e-3;

  private final GameServers model;

  Internet(GameServers model) {
    this.model = model;
  }

  /** Between two servers of one area. */
  double leastLatency() {
    return SHIFT * 2 * model.localMillis * SECONDS_PER_MILLI;
  }

  Host server(long id) {
    return new Host(id, (int) (id % model.areas), Line.ofServer(fixed(id, -1)));
  }

  /** Sends a packet, after the sender has spent some time on it. */
  void send(Self self, double after, Host from, Host to, int bytes, Packet packet) {
    double millis =
        from.line().latencyMultiplier * base(from.area(), from.area(), self.time())
            + to.line().latencyMultiplier * base(to.area(), to.area(), self.time())
            + (from.area() == to.area() ? 0 : base(from.area(), to.area(), self.time()));
    double sigma = model.latencySigma;
    double spread = StrictMath.exp(self.random().gaussian(-sigma * sigma / 2, sigma));
    double latency = millis * SECONDS_PER_MILLI * (SHIFT + (1 - SHIFT) * spread);
    double transfer =
        8.0 * bytes / Math.min(from.line().upBitsPerSecond, to.line().downBitsPerSecond);
    self.sendAfter(after + Math.max(latency, leastLatency()) + transfer, to.id(), packet);
  }

  /** An entry of the matrix L, in ms. */
  private double base(int a, int b, double time) {
    long pair = (long) Math.min(a, b) * model.areas + Math.max(a, b);
    double calm = a == b ? model.localMillis : model.remoteMillis * fixed(pair, -2).uniform(0.2, 1);
    long period = (long) (time / model.congestionSeconds);
    return calm * (1 + model.congestion * fixed(pair, period).nextDouble());
  }

  /** A draw that every entity makes alike, and that is the same each time. */
  private RandomStream fixed(long subject, long purpose) {
    return () -> scramble(scramble(scramble(model.networkSeed) + subject) + purpose);
  }

  /** The finaliser of MurmurHash3, on an offset value so that 0 does not stay 0. */
  private static long scramble(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 33)) * 0xFF51AFD7ED558CCDL;
    z = (z ^ (z >>> 33)) * 0xC4CEB9FE1A85EC53L;
    return z ^ (z >>> 33);
  }
}
