package io.maha.runtime.transport;

import io.maha.model.Model;
import io.maha.runtime.Cost;
import io.maha.runtime.RunFailure;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.metrics.CostClock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rounds of exchange between LPs. In a round, the parts of an LP each write a section for every
 * peer, the batches cross, and the same parts read their sections in the same order. An LP is its
 * own peer too, without a transport, so that none of them needs a special case.
 */
public final class Peers {
  private static final Duration FAREWELL_LIMIT = Duration.ofSeconds(5);

  private final int lp;
  private final @Nullable Link link;
  private final CostClock clock;
  private final Encoder[] outgoing;
  private final Decoder[] incoming;

  /** The link is null when this LP is the only one. */
  public Peers(int lp, int lps, @Nullable Link link, Model model, CostClock clock) {
    this.lp = lp;
    this.link = link;
    this.clock = clock;
    outgoing = new Encoder[lps];
    incoming = new Decoder[lps];
    Arrays.setAll(outgoing, peer -> new Encoder());
    Arrays.setAll(incoming, peer -> new Decoder(model));
  }

  /** This LP. */
  public int self() {
    return lp;
  }

  /** All LPs, this one too. */
  public int count() {
    return outgoing.length;
  }

  public Encoder to(int peer) {
    return outgoing[peer];
  }

  public Decoder from(int peer) {
    return incoming[peer];
  }

  /** Ends a list, whose items each start with a byte that is not 0, for every peer. */
  public void endLists() {
    for (Encoder out : outgoing) {
      out.putByte(0);
    }
  }

  /** Sends every peer its batch, and waits for one from each. This is the barrier. */
  public void exchange() {
    for (int i = 1; i < count(); i++) {
      send((lp + i) % count());
    }
    // A copy, because an LP writes its answers while it reads its own questions.
    incoming[lp].wrap(
        Arrays.copyOf(outgoing[lp].bytes(), outgoing[lp].length()), outgoing[lp].length());
    outgoing[lp].clear();
    for (int i = 1; i < count(); i++) {
      receive((lp + i) % count());
    }
    flush();
  }

  /** Sends one other LP its batch, which it must know to {@link #receive}. */
  public void send(int peer) {
    Objects.requireNonNull(link).send(peer, outgoing[peer].bytes(), outgoing[peer].length());
    outgoing[peer].clear();
  }

  public Decoder receive(int peer) {
    if (!hasBatch(peer)) {
      await(peer);
    }
    Batch batch = Objects.requireNonNull(link).take(peer);
    incoming[peer].wrap(batch.bytes(), batch.length());
    return incoming[peer];
  }

  public boolean hasBatch(int peer) {
    return Objects.requireNonNull(link).hasBatch(peer);
  }

  public void awaitAnyBatch() {
    await(Link.ANYBODY);
  }

  private void await(int peer) {
    Cost interrupted = clock.switchTo(Cost.SYNCHRONIZATION);
    Objects.requireNonNull(link).awaitBatch(peer);
    clock.switchTo(interrupted);
  }

  public void flush() {
    if (link != null) {
      link.flush();
    }
  }

  /** A round in which each LP tells all the same thing. Returns what each said, in LP order. */
  public <T> List<T> allGather(Consumer<Encoder> writer, Function<Decoder, T> reader) {
    Arrays.stream(outgoing).forEach(writer);
    exchange();
    return Arrays.stream(incoming).map(reader).toList();
  }

  public List<long[]> allGather(long... values) {
    return allGather(out -> out.putLongs(values), Decoder::getLongs);
  }

  /** Throws if the run has failed. For an LP that waits on something other than its peers. */
  public void checkAlive() {
    if (link != null) {
      link.checkAlive();
    }
  }

  /**
   * Stays until each peer has shown that it has everything, so that lost packets can still be sent
   * again. The outcome is settled by now, and nothing that goes wrong here changes it.
   */
  public void sayFarewell() {
    if (link == null) {
      return;
    }
    try {
      for (int i = 1; i < count(); i++) {
        send((lp + i) % count());
      }
      for (int i = 1; i < count(); i++) {
        link.awaitFarewell((lp + i) % count(), FAREWELL_LIMIT);
      }
    } catch (RunFailure ignored) {
      // The peer has gone, so it needs nothing more.
    }
  }

  public long networkBytes() {
    return link == null ? 0 : link.networkBytes();
  }

  public long ipcBytes() {
    return link == null ? 0 : link.ipcBytes();
  }
}
