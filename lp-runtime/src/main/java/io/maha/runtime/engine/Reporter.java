package io.maha.runtime.engine;

import io.maha.runtime.Cost;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunListener;
import io.maha.runtime.StepReport;
import io.maha.runtime.Traffic;
import io.maha.runtime.checkpoint.Totals;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Digest;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.metrics.MetricValues;
import io.maha.runtime.transport.Peers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Brings each LP's figures to LP 0, which adds them up and tells the listener. */
final class Reporter {
  private static final double NANOS_PER_SECOND = 1e9;

  private final Stage stage;
  private final Peers peers;
  private final RunListener listener;
  private final long[] counts;
  private Totals totals = Totals.none();
  private double[] shares = {};
  private long totalsTime;
  private long reportedStep;
  private Traffic unreported = Traffic.NONE;
  private long networkBytesBefore;
  private long ipcBytesBefore;

  Reporter(Stage stage, Peers peers, RunListener listener) {
    this.stage = stage;
    this.peers = peers;
    this.listener = listener;
    this.counts = new long[peers.count()];
  }

  void start(Totals sofar) {
    totals = sofar;
    reportedStep = stage.step();
    listener.started(stage.step());
    totalsTime = System.nanoTime();
  }

  /** Complete only on LP 0. */
  Totals totals() {
    return totals;
  }

  void stepped(Traffic traffic, double[] fairShares) {
    shares = fairShares;
    long network = peers.networkBytes();
    long ipc = peers.ipcBytes();
    unreported =
        traffic.plus(new Traffic(0, 0, 0, network - networkBytesBefore, ipc - ipcBytesBefore));
    networkBytesBefore = network;
    ipcBytesBefore = ipc;
  }

  /** Writes this LP's section of a round, unless the step has been reported. */
  void write() {
    if (reportedStep < stage.step()) {
      Encoder out = peers.to(0);
      out.putCount(stage.residents.count());
      unreported.write(out);
      stage.metrics.drain().write(out);
    }
  }

  void read() {
    if (reportedStep < stage.step() && peers.self() == 0) {
      addUp();
    }
    reportedStep = stage.step();
  }

  /** Reports the step in a round of its own, for when the totals are needed at once. */
  void reportNow() {
    write();
    peers.exchange();
    read();
  }

  private void addUp() {
    Traffic traffic = Traffic.NONE;
    MetricValues metrics = new MetricValues();
    long entities = 0;
    for (int peer = 0; peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      counts[peer] = in.getCount();
      entities += counts[peer];
      traffic = traffic.plus(Traffic.read(in));
      metrics.add(MetricValues.read(in));
    }
    double load = entities == 0 ? 1 : 0;
    for (int peer = 0; peer < peers.count() && entities > 0; peer++) {
      load = Math.max(load, counts[peer] / (entities * shares[peer]));
    }
    long now = System.nanoTime();
    totals.metrics().add(metrics);
    totals =
        new Totals(
            totals.traffic().plus(traffic),
            Math.max(totals.maxLoad(), load),
            totals.steppingSeconds() + (now - totalsTime) / NANOS_PER_SECOND,
            totals.metrics());
    totalsTime = now;
    listener.stepped(
        new StepReport(stage.step(), entities, traffic, totals.traffic(), load, metrics.brief()));
    if (stage.step() == listener.warmupSteps()) {
      totals = Totals.none();
    }
  }

  /** The last round of a run. */
  Outcome conclude(CostClock clock) {
    stage.finish();
    Encoder out = peers.to(0);
    stage.metrics.drain().write(out);
    out.putCount(stage.residents.count());
    for (Cost cost : Cost.values()) {
      out.putCount(clock.nanos(cost));
    }
    Digest.of(stage.residents).write(out);
    peers.exchange();
    return peers.self() == 0 ? gatherResult() : new Outcome.Done();
  }

  private Outcome gatherResult() {
    Digest digest = new Digest();
    List<Outcome.LpSummary> lps = new ArrayList<>();
    for (int peer = 0; peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      totals.metrics().add(MetricValues.read(in));
      long entities = in.getCount();
      Map<Cost, Double> seconds = new EnumMap<>(Cost.class);
      for (Cost cost : Cost.values()) {
        seconds.put(cost, in.getCount() / NANOS_PER_SECOND);
      }
      digest.add(in);
      lps.add(new Outcome.LpSummary(peer, entities, seconds));
    }
    return new Outcome.Complete(
        digest.hex(),
        stage.step(),
        lps.stream().mapToLong(Outcome.LpSummary::entities).sum(),
        totals.traffic(),
        totals.maxLoad(),
        totals.steppingSeconds(),
        stage.model.results(totals.metrics().full()),
        lps);
  }
}
