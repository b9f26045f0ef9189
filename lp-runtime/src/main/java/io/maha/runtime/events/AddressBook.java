package io.maha.runtime.events;

import io.maha.runtime.entity.Residents;
import io.maha.runtime.messaging.Directory;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Which LP an event must go to. Events are never forwarded, which would break a channel's promise
 * and the order of an anti-message, so an LP asks an id's home and remembers the answer. Entities
 * move only between steps.
 */
public final class AddressBook {
  static final int UNKNOWN = -1;

  private static final int MIN_REMEMBERED = 1 << 16;
  private static final int REMEMBERED_PER_RESIDENT = 8;

  private final Residents residents;
  private final Peers peers;
  private final Directory directory;
  private final Long2IntOpenHashMap remembered = new Long2IntOpenHashMap();

  public AddressBook(Residents residents, Peers peers) {
    this.residents = residents;
    this.peers = peers;
    this.directory = new Directory(residents, peers);
    remembered.defaultReturnValue(UNKNOWN);
  }

  /** Called by all LPs together, once their entities are in place. */
  public void open() {
    if (peers.count() > 1) {
      directory.ensureBuilt();
    }
  }

  /** A round in which homes learn who was born, died or moved. */
  public void update(int departures) {
    directory.writeChanges();
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).putBoolean(departures > 0);
    }
    peers.exchange();
    directory.readChanges();
    boolean moved = false;
    for (int peer = 0; peer < peers.count(); peer++) {
      moved |= peers.from(peer).getBoolean();
    }
    if (moved) {
      remembered.clear();
    }
  }

  /** Writes this LP's births and deaths into a round, so that they do not cross a later move. */
  public void writeChanges() {
    directory.writeChanges();
  }

  public void readChanges() {
    directory.readChanges();
  }

  /** An LP, or {@link #UNKNOWN}. Negative ids are outside the simulation, which LP 0 speaks to. */
  int lpOf(Event event) {
    long id = event.target;
    if (peers.count() == 1 || id < 0) {
      return 0;
    }
    if (event.slotIn(residents) != Residents.ABSENT) {
      return peers.self();
    }
    int lp = remembered.get(id);
    if (lp == UNKNOWN && homeOf(id) == peers.self()) {
      lp = answerFor(id);
      learn(id, lp);
    }
    return lp;
  }

  int homeOf(long id) {
    return directory.homeOf(id);
  }

  /** For an id whose home is here. One that no LP has is born here, or its events die here. */
  int answerFor(long id) {
    int owner = directory.ownerOf(id);
    return owner == Directory.NOWHERE ? peers.self() : owner;
  }

  void learn(long id, int lp) {
    if (remembered.size() >= MIN_REMEMBERED + (long) REMEMBERED_PER_RESIDENT * residents.count()) {
      remembered.clear();
    }
    remembered.put(id, lp);
  }
}
