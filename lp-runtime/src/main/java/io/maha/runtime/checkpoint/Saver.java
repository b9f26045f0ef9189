package io.maha.runtime.checkpoint;

import io.maha.runtime.RunListener;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.store.BlobStore;
import io.maha.runtime.transport.Peers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Saves a run, on all LPs together. Each stores its part, and only when all have does LP 0 store
 * the manifest. The checkpoint before is kept, in case this one is damaged later.
 */
final class Saver {
  private record Receipt(long entities, String error) {}

  private final CheckpointSettings settings;
  private final BlobStore store;
  private final long seed;
  private final Peers peers;
  private final RunListener listener;
  private @Nullable CheckpointId previous;

  Saver(CheckpointSettings settings, long seed, Peers peers, RunListener listener) {
    this.settings = settings;
    this.store = settings.store();
    this.seed = seed;
    this.peers = peers;
    this.listener = listener;
  }

  void resumedFrom(CheckpointId id) {
    previous = id;
  }

  /** Returns whether the checkpoint was committed. Only LP 0's totals are used. */
  boolean save(long step, Residents residents, Undelivered outbox, Totals totals) {
    long token = peers.allGather(ThreadLocalRandom.current().nextLong()).get(0)[0];
    CheckpointId id = new CheckpointId(step, token);
    String error = writePart(id, residents, outbox);
    List<Receipt> receipts =
        peers.allGather(
            out -> {
              out.putCount(residents.count());
              out.putString(error);
            },
            in -> new Receipt(in.getCount(), in.getString()));
    boolean committed = peers.self() == 0 && commit(id, receipts, totals);
    return peers.allGather(out -> out.putBoolean(committed), Decoder::getBoolean).get(0);
  }

  private String writePart(CheckpointId id, Residents residents, Undelivered outbox) {
    try {
      Part.write(store, id.part(peers.self()), residents, outbox);
      return "";
    } catch (IOException e) {
      return Problems.describe(e);
    }
  }

  private boolean commit(CheckpointId id, List<Receipt> receipts, Totals totals) {
    Optional<String> error =
        receipts.stream().map(Receipt::error).filter(text -> !text.isEmpty()).findFirst();
    if (error.isEmpty()) {
      List<Long> entities = receipts.stream().map(Receipt::entities).toList();
      error = writeManifest(new Manifest(id, settings.experiment(), seed, entities, totals));
    }
    if (error.isPresent()) {
      listener.warning("the checkpoint of step " + id.step() + " was not saved: " + error.get());
      if (receipts.stream().anyMatch(receipt -> receipt.error().isEmpty())) {
        deleteWhere(id::equals);
      }
      return false;
    }
    CheckpointId kept = previous;
    deleteWhere(other -> other.step() <= id.step() && !other.equals(id) && !other.equals(kept));
    previous = id;
    listener.committed(id.step());
    return true;
  }

  private Optional<String> writeManifest(Manifest manifest) {
    listener.committing(manifest.id().step());
    String name = manifest.id().manifest();
    try {
      store.put(
          name,
          out -> {
            BlockFile.Writer file = new BlockFile.Writer(name, out);
            manifest.write(file.block);
            file.finish();
          });
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(Problems.describe(e));
    }
  }

  /** In name order a manifest goes before its parts, so none is left that points at nothing. */
  private void deleteWhere(Predicate<CheckpointId> unwanted) {
    try {
      for (String blob : store.list().stream().sorted().toList()) {
        if (CheckpointId.of(blob).filter(unwanted).isPresent()) {
          store.delete(blob);
        }
      }
    } catch (IOException e) {
      listener.warning("unused checkpoint files were not deleted: " + Problems.describe(e));
    }
  }
}
