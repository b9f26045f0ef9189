package io.maha.runtime.messaging;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.entity.Streams;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Which LP has which entity. Each id has a home LP, by its hash, that knows. The directory is built
 * when a message first needs it, so models that only broadcast never pay for it.
 */
public final class Directory implements Residents.Observer {
  public static final int NOWHERE = -1;

  private static final int END = 0;
  private static final int ARRIVED = 1;
  private static final int DIED = 2;

  private final Residents residents;
  private final Peers peers;
  private final Long2IntOpenHashMap owners = new Long2IntOpenHashMap();

  /**
   * The ids that arrived or were born here since the last round, and the complements of the dead.
   */
  private final LongArrayList changes = new LongArrayList();

  private boolean built;

  public Directory(Residents residents, Peers peers) {
    this.residents = residents;
    this.peers = peers;
    owners.defaultReturnValue(NOWHERE);
  }

  public int homeOf(long id) {
    return (int) Math.multiplyHigh(Streams.mix(id) >>> 1, 2L * peers.count());
  }

  /** The LP of an id whose home is this one. */
  public int ownerOf(long id) {
    return owners.get(id);
  }

  /** Takes a round of its own the first time, so all LPs must call it together. */
  public void ensureBuilt() {
    if (built) {
      return;
    }
    built = true;
    residents.observe(this);
    for (int slot = 0; slot < residents.slots(); slot++) {
      added(slot);
    }
    writeChanges();
    changes.trim();
    peers.exchange();
    readChanges();
  }

  @Override
  public void added(int slot) {
    changes.add(residents.id(slot));
  }

  @Override
  public void died(int slot) {
    changes.add(~residents.id(slot));
  }

  /** Only the LP that has an entity at the end of a step reports on it, so reports never cross. */
  public void writeChanges() {
    if (!built) {
      return;
    }
    for (int i = 0; i < changes.size(); i++) {
      long change = changes.getLong(i);
      long id = change < 0 ? ~change : change;
      Encoder home = peers.to(homeOf(id));
      home.putByte(change < 0 ? DIED : ARRIVED);
      home.putCount(id);
    }
    changes.clear();
    peers.endLists();
  }

  public void readChanges() {
    for (int peer = 0; built && peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      for (int change = in.getByte(); change != END; change = in.getByte()) {
        if (change == ARRIVED) {
          owners.put(in.getCount(), peer);
        } else {
          owners.remove(in.getCount());
        }
      }
    }
  }
}
