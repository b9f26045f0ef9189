package io.maha.runtime.transport;

import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.logbuffer.BufferClaim;
import io.maha.runtime.Signals;
import io.maha.runtime.transport.sbe.ChunkEncoder;
import io.maha.runtime.transport.sbe.MessageHeaderEncoder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Cuts batches into frames, and waits for peers while doing the media driver's work. */
final class AeronLink implements Link {
  private static final int CHUNK_OVERHEAD =
      MessageHeaderEncoder.ENCODED_LENGTH
          + ChunkEncoder.BLOCK_LENGTH
          + ChunkEncoder.bodyHeaderLength();
  private static final int POLL_LIMIT = 256;
  private static final long SPIN_NANOS = 500_000;
  private static final long MIN_SLEEP_NANOS = 10_000;
  private static final long MAX_SLEEP_NANOS = 1_000_000;
  private static final long DOORBELL_SLEEP_NANOS = 10_000_000;

  private final Mesh mesh;
  private final Driver driver;
  private final Signals signals;
  private final MeshSettings settings;
  private final int lp;
  private final Inbox inbox;
  private final Subscription[] subscriptions;
  private final boolean networked;
  private final boolean spins;
  private final long[] sequences;
  private final BufferClaim claim = new BufferClaim();
  private final MessageHeaderEncoder header = new MessageHeaderEncoder();
  private final ChunkEncoder chunk = new ChunkEncoder();
  private long networkBytes;
  private long ipcBytes;

  AeronLink(
      Mesh mesh,
      Driver driver,
      Signals signals,
      MeshSettings settings,
      int lp,
      int lps,
      Inbox inbox,
      List<Subscription> subscriptions,
      boolean spins) {
    this.mesh = mesh;
    this.driver = driver;
    this.signals = signals;
    this.settings = settings;
    this.lp = lp;
    this.inbox = inbox;
    this.subscriptions = subscriptions.toArray(Subscription[]::new);
    this.networked = subscriptions.size() > 1;
    this.spins = spins;
    this.sequences = new long[lps];
  }

  @Override
  public void send(int peer, byte[] bytes, int length) {
    signals.throwIfFailed();
    Publication publication = mesh.inboxOf(peer);
    int room = publication.maxPayloadLength() - CHUNK_OVERHEAD;
    int offset = 0;
    do {
      int count = Math.min(room, length - offset);
      claim(peer, publication, CHUNK_OVERHEAD + count);
      chunk
          .wrapAndApplyHeader(claim.buffer(), claim.offset(), header)
          .run(settings.run())
          .sequence(sequences[peer]++)
          .attempt(settings.attempt())
          .source(lp)
          .batchLength(length)
          .putBody(bytes, offset, count);
      claim.commit();
      offset += count;
      if (isLocal(peer)) {
        ipcBytes += CHUNK_OVERHEAD + count;
      } else {
        networkBytes += CHUNK_OVERHEAD + count;
      }
    } while (offset < length);
    if (isLocal(peer)) {
      mesh.doorbellOf(peer).ringFrom(lp);
    }
  }

  /** Keeps reading while there is no room, or two LPs that write to each other would deadlock. */
  private void claim(int peer, Publication publication, int length) {
    long idleSince = 0;
    for (long result; (result = publication.tryClaim(length, claim)) < 0; ) {
      if (isLocal(peer)) {
        mesh.doorbellOf(peer).ring();
      }
      if (driver.work() + poll() > 0 || idleSince == 0) {
        idleSince = System.nanoTime();
      } else if (result == Publication.NOT_CONNECTED || result == Publication.CLOSED) {
        throw mesh.lost(mesh.peuOf(peer));
      } else {
        checkAlive();
        pause(idleSince);
      }
    }
  }

  @Override
  public Batch receive(int peer) {
    signals.throwIfFailed();
    Batch batch = inbox.take(peer);
    if (batch != null) {
      return batch;
    }
    Doorbell doorbell = mesh.doorbellOf(lp);
    doorbell.expect(peer);
    long idleSince = System.nanoTime();
    while ((batch = inbox.take(peer)) == null) {
      boolean lostBefore = mesh.hasLostPeer();
      if (poll() > 0 || (networked && driver.work() > 0)) {
        idleSince = System.nanoTime();
        continue;
      }
      if (lostBefore) {
        mesh.throwIfPeerLost();
      }
      if (networked || (spins && System.nanoTime() - idleSince < SPIN_NANOS)) {
        pause(idleSince);
      } else {
        LockSupport.parkNanos(DOORBELL_SLEEP_NANOS);
      }
    }
    doorbell.cancel();
    return batch;
  }

  /** Sleeps longer the longer it has been quiet, so the delay stays a fraction of the wait. */
  private void pause(long idleSince) {
    long idle = System.nanoTime() - idleSince;
    if (spins && idle < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(Math.max(MIN_SLEEP_NANOS, Math.min(MAX_SLEEP_NANOS, idle / 4)));
    }
  }

  private int poll() {
    signals.throwIfFailed();
    int fragments = 0;
    for (Subscription subscription : subscriptions) {
      fragments += subscription.poll(inbox, POLL_LIMIT);
    }
    signals.throwIfFailed();
    return fragments;
  }

  @Override
  public void flush() {
    while (networked && driver.work() > 0) {
      poll();
    }
  }

  @Override
  public void checkAlive() {
    // A lost peer may have left its reason in the inbox, which is the better one to report.
    boolean lostBefore = mesh.hasLostPeer();
    if (poll() == 0 && lostBefore) {
      mesh.throwIfPeerLost();
    }
  }

  @Override
  public void awaitFarewell(int peer, Duration limit) {
    long start = System.nanoTime();
    while (inbox.take(peer) == null
        && !mesh.hasLostPeer()
        && System.nanoTime() - start < limit.toNanos()) {
      if (driver.work() + poll() == 0) {
        pause(start);
      }
    }
  }

  private boolean isLocal(int peer) {
    return mesh.peuOf(peer) == settings.peu();
  }

  @Override
  public long networkBytes() {
    return networkBytes;
  }

  @Override
  public long ipcBytes() {
    return ipcBytes;
  }
}
