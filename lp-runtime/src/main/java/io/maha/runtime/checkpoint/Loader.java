package io.maha.runtime.checkpoint;

import io.maha.heuristics.placement.Blocks;
import io.maha.model.Model;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.UnsupportedStateException;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.transport.Peers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Resumes a run, on all LPs together. LP 0 names checkpoints, the newest first, until every LP can
 * read its slices of one.
 */
final class Loader {
  private final CheckpointSettings settings;
  private final RunPlan plan;
  private final Model model;
  private final Peers peers;
  private final RunListener listener;

  Loader(
      CheckpointSettings settings, RunPlan plan, Model model, Peers peers, RunListener listener) {
    this.settings = settings;
    this.plan = plan;
    this.model = model;
    this.peers = peers;
    this.listener = listener;
  }

  Optional<Manifest> load(Residents residents, Undelivered outbox) {
    Queue<CheckpointId> candidates = new ArrayDeque<>(peers.self() == 0 ? committed() : List.of());
    while (true) {
      Optional<Manifest> chosen = shareFromLpZero(nextReadable(candidates));
      if (chosen.isEmpty()) {
        return chosen;
      }
      String error = readSlices(chosen.get(), residents, outbox);
      Optional<String> firstError =
          peers.allGather(out -> out.putString(error), Decoder::getString).stream()
              .filter(text -> !text.isEmpty())
              .findFirst();
      if (firstError.isEmpty()) {
        return chosen;
      }
      passOver(chosen.get().id(), firstError.get());
      residents.clear();
      outbox.clear();
    }
  }

  private List<CheckpointId> committed() {
    try {
      return settings.store().list().stream()
          .flatMap(blob -> CheckpointId.of(blob).filter(id -> id.manifest().equals(blob)).stream())
          .sorted(Comparator.comparingLong(CheckpointId::step).reversed())
          .toList();
    } catch (IOException e) {
      listener.warning(
          "starting from step 0, as no checkpoint can be read: " + Problems.describe(e));
      return List.of();
    }
  }

  private Optional<Manifest> nextReadable(Queue<CheckpointId> candidates) {
    for (CheckpointId id = candidates.poll(); id != null; id = candidates.poll()) {
      try (InputStream in = settings.store().open(id.manifest())) {
        BlockFile.Reader file = new BlockFile.Reader(id.manifest(), in, new Decoder(model));
        Manifest manifest = Manifest.read(file.nextRecord());
        file.finish();
        requireSameExperiment(manifest);
        return Optional.of(manifest);
      } catch (IOException e) {
        passOver(id, Problems.describe(e));
      }
    }
    return Optional.empty();
  }

  private void requireSameExperiment(Manifest manifest) {
    if (!manifest.experiment().equals(settings.experiment())) {
      throw refusal(
          manifest,
          "it is of " + manifest.experiment() + ", but this run is of " + settings.experiment());
    }
    if (manifest.seed() != plan.seed()) {
      throw refusal(
          manifest, "its seed is " + manifest.seed() + ", but this run's is " + plan.seed());
    }
    if (manifest.id().step() > plan.steps()) {
      throw refusal(manifest, "this run has only " + plan.steps() + " steps");
    }
  }

  private Optional<Manifest> shareFromLpZero(Optional<Manifest> manifest) {
    return peers
        .allGather(
            out -> manifest.ifPresent(present -> present.write(out)),
            in -> in.hasMore() ? Optional.of(Manifest.read(in)) : Optional.<Manifest>empty())
        .get(0);
  }

  private String readSlices(Manifest manifest, Residents residents, Undelivered outbox) {
    try {
      for (Part.Slice slice : slicesOf(manifest)) {
        Part.read(settings.store(), slice, model, residents, outbox, peers.count());
      }
      return "";
    } catch (IOException e) {
      return Problems.describe(e);
    } catch (UnsupportedStateException e) {
      throw refusal(manifest, e.getMessage());
    }
  }

  /**
   * On as many LPs as before, each takes back its own part. Otherwise the parts are laid end to end
   * and cut evenly, which keeps most neighbours together.
   */
  private List<Part.Slice> slicesOf(Manifest manifest) {
    long[] entities = manifest.entities().stream().mapToLong(Long::longValue).toArray();
    int lp = peers.self();
    if (entities.length == peers.count()) {
      return List.of(new Part.Slice(manifest.id().part(lp), 0, entities[lp], true));
    }
    Blocks blocks = new Blocks(Arrays.stream(entities).sum(), peers.count());
    List<Part.Slice> slices = new ArrayList<>();
    long offset = 0;
    for (int part = 0; part < entities.length; part++) {
      long from = Math.max(blocks.start(lp) - offset, 0);
      long to = Math.min(blocks.start(lp + 1) - offset, entities[part]);
      boolean withSends = (long) part * peers.count() / entities.length == lp;
      if (from < to || withSends) {
        slices.add(new Part.Slice(manifest.id().part(part), from, to, withSends));
      }
      offset += entities[part];
    }
    return slices;
  }

  private void passOver(CheckpointId id, String reason) {
    listener.warning("passing over the damaged checkpoint of step " + id.step() + ": " + reason);
  }

  private static RunFailure refusal(Manifest manifest, @Nullable String reason) {
    return new RunFailure(
        RunFailure.Kind.CHECKPOINT_REFUSED,
        "the checkpoint of step " + manifest.id().step() + " is refused: " + reason);
  }
}
