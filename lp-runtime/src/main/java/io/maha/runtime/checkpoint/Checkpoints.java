package io.maha.runtime.checkpoint;

import io.maha.model.Model;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.transport.Peers;
import java.util.Optional;

/** One LP's part in saving and resuming a run. All LPs make the same calls together. */
public final class Checkpoints {
  /** Saving by the clock waits this many times as long as it last took, to stay under 4%. */
  private static final int COST_RATIO = 25;

  /** Where a run goes on from. */
  public record Resumed(long step, Totals totals) {}

  private final CheckpointSettings settings;
  private final Saver saver;
  private final Loader loader;
  private long dueAt;

  /** The listener is LP 0's; the other LPs are given one that ignores everything. */
  public Checkpoints(
      CheckpointSettings settings, RunPlan plan, Model model, Peers peers, RunListener listener) {
    this.settings = settings;
    saver = new Saver(settings, plan.seed(), peers, listener);
    loader = new Loader(settings, plan, model, peers, listener);
  }

  /** Fills an empty LP from the newest whole checkpoint, if there is one. */
  public Optional<Resumed> resume(Residents residents, Undelivered outbox) {
    Optional<Manifest> manifest = loader.load(residents, outbox);
    manifest.map(Manifest::id).ifPresent(saver::resumedFrom);
    dueAt = System.nanoTime() + settings.every().toNanos();
    return manifest.map(found -> new Resumed(found.id().step(), found.totals()));
  }

  public boolean isDueAfter(long step) {
    return settings.everySteps() > 0 && step % settings.everySteps() == 0;
  }

  /** By this LP's clock, so one LP must decide for all. */
  public boolean isDueNow() {
    return !settings.every().isZero() && System.nanoTime() - dueAt >= 0;
  }

  /** Returns whether the checkpoint was committed. */
  public boolean save(long step, Residents residents, Undelivered outbox, Totals totals) {
    long start = System.nanoTime();
    boolean committed = saver.save(step, residents, outbox, totals);
    long end = System.nanoTime();
    dueAt = end + Math.max(settings.every().toNanos(), COST_RATIO * (end - start));
    return committed;
  }
}
