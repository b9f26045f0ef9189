package io.maha.runtime.events;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Brings events to their LPs. It writes and reads the part of a batch that holds events, and the
 * questions and answers by which their addresses are found.
 */
public final class Courier {
  private static final byte END = 0;
  private static final byte QUESTION = 16;
  private static final byte ANSWER = 17;

  private final Agenda agenda;
  private final AddressBook addresses;
  private final Peers peers;

  /** The events that wait for an answer, by their target. */
  private final Long2ObjectOpenHashMap<List<Event>> held = new Long2ObjectOpenHashMap<>();

  private final boolean[] hasEvents;
  private double earliestMailed = Double.POSITIVE_INFINITY;

  public Courier(Agenda agenda, AddressBook addresses, Peers peers) {
    this.agenda = agenda;
    this.addresses = addresses;
    this.peers = peers;
    this.hasEvents = new boolean[peers.count()];
  }

  /** Dispatches events that are final, carries out their cancellations, and empties the list. */
  public void dispatchAll(EventList events) {
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event.kind == Event.CANCELLATION) {
        agenda.cancelTimer(event);
      } else {
        dispatch(event);
      }
    }
    events.clear();
  }

  void dispatch(Event event) {
    int lp = addresses.lpOf(event);
    if (lp == AddressBook.UNKNOWN) {
      hold(event);
    } else {
      hand(event, lp);
    }
  }

  private void hold(Event event) {
    List<Event> waiting = held.get(event.target);
    if (waiting == null) {
      waiting = new ArrayList<>(2);
      held.put(event.target, waiting);
      Encoder home = peers.to(addresses.homeOf(event.target));
      home.putByte(QUESTION);
      home.putCount(event.target);
    }
    waiting.add(event);
  }

  private void hand(Event event, int lp) {
    if (lp == peers.self()) {
      agenda.add(event);
    } else {
      event.sentTo = lp;
      event.write(peers.to(lp));
      hasEvents[lp] = true;
      earliestMailed = Math.min(earliestMailed, event.time);
    }
  }

  void sendAntiMessage(Event sent) {
    Event.cancelling(sent.sender, sent.serial).write(peers.to(sent.sentTo));
    earliestMailed = Math.min(earliestMailed, sent.time);
  }

  /** Whether anything waits to be sent to the peer. */
  boolean hasMail(int peer) {
    return peers.to(peer).length() > 0;
  }

  boolean hasEvents(int peer) {
    return hasEvents[peer];
  }

  boolean isHolding() {
    return !held.isEmpty();
  }

  /** The time of the first event that waits for its address, or infinity. */
  double earliestHeld() {
    double earliest = Double.POSITIVE_INFINITY;
    if (isHolding()) {
      for (List<Event> waiting : held.values()) {
        for (Event event : waiting) {
          earliest = Math.min(earliest, event.time);
        }
      }
    }
    return earliest;
  }

  /** The time of the first event or anti-message written since the last call, or infinity. */
  double drainEarliestMailed() {
    double earliest = earliestMailed;
    earliestMailed = Double.POSITIVE_INFINITY;
    return earliest;
  }

  /** Ends the mail for a peer, and returns the batch for the caller to complete. */
  Encoder seal(int peer) {
    hasEvents[peer] = false;
    Encoder out = peers.to(peer);
    out.putByte(END);
    return out;
  }

  /** Reads a peer's mail, answers its questions, and passes its events on. */
  void open(int peer, Decoder in, Consumer<Event> arrival) {
    for (byte kind = in.getByte(); kind != END; kind = in.getByte()) {
      switch (kind) {
        case QUESTION -> answer(in.getCount(), peers.to(peer));
        case ANSWER -> release(in.getCount(), in.getSize());
        default -> arrival.accept(Event.read(kind, in, peers.count()));
      }
    }
  }

  private void answer(long id, Encoder out) {
    out.putByte(ANSWER);
    out.putCount(id);
    out.putCount(addresses.answerFor(id));
  }

  private void release(long id, int lp) {
    addresses.learn(id, lp);
    for (Event event : Objects.requireNonNull(held.remove(id))) {
      if (!event.withdrawn) {
        hand(event, lp);
      }
    }
  }
}
