package io.maha.runtime.transport;

import io.aeron.Publication;
import io.aeron.logbuffer.BufferClaim;
import io.maha.runtime.Signals;
import io.maha.runtime.transport.sbe.ChunkEncoder;
import io.maha.runtime.transport.sbe.MessageHeaderEncoder;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** Cuts batches into frames, and waits for peers while doing the media driver's work. */
final class AeronLink implements Link {
  private static final int CHUNK_OVERHEAD =
      MessageHeaderEncoder.ENCODED_LENGTH
          + ChunkEncoder.BLOCK_LENGTH
          + ChunkEncoder.bodyHeaderLength();
  private static final long SPIN_NANOS = 20_000;

  /**
   * Until then it offers its core to others but does not sleep: a virtual core that has gone idle
   * can take milliseconds to come back.
   */
  private static final long AWAKE_NANOS = 10_000_000;

  /** Other pods may share the machine unseen, and a yield does not reach their threads. */
  private static final long NETWORKED_AWAKE_NANOS = 500_000;

  private static final long MIN_SLEEP_NANOS = 10_000;
  private static final long MAX_SLEEP_NANOS = 1_000_000;
  private static final long WATCHED_SLEEP_NANOS = 20_000_000;

  private final Mesh mesh;
  private final Switchboard switchboard;
  private final Signals signals;
  private final MeshSettings settings;
  private final int lp;
  private final Mailbox mailbox;
  private final long awakeNanos;
  private final long[] sequences;
  private final BufferClaim claim = new BufferClaim();
  private final MessageHeaderEncoder header = new MessageHeaderEncoder();
  private final ChunkEncoder chunk = new ChunkEncoder();
  private long networkBytes;
  private long ipcBytes;

  AeronLink(
      Mesh mesh,
      Switchboard switchboard,
      Signals signals,
      MeshSettings settings,
      int lp,
      boolean spins) {
    this.mesh = mesh;
    this.switchboard = switchboard;
    this.signals = signals;
    this.settings = settings;
    this.lp = lp;
    this.mailbox = switchboard.mailboxOf(lp);
    this.awakeNanos = !spins ? 0 : mesh.seesAllNeighbours() ? AWAKE_NANOS : NETWORKED_AWAKE_NANOS;
    this.sequences = new long[mesh.lps()];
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
      if (mesh.isRemote(peer)) {
        networkBytes += CHUNK_OVERHEAD + count;
      } else {
        ipcBytes += CHUNK_OVERHEAD + count;
      }
    } while (offset < length);
    if (!mesh.isRemote(peer)) {
      switchboard.mailboxOf(peer).written(lp);
    }
  }

  /** Keeps reading while there is no room, or two LPs that write to each other would deadlock. */
  private void claim(int peer, Publication publication, int length) {
    long idleSince = 0;
    for (long result; (result = publication.tryClaim(length, claim)) < 0; ) {
      if (switchboard.work() + poll() > 0 || idleSince == 0) {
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
  public Batch take(int peer) {
    signals.throwIfFailed();
    return Objects.requireNonNull(mailbox.take(peer));
  }

  @Override
  public boolean hasBatch(int peer) {
    return mailbox.has(peer) || (poll() > 0 && mailbox.has(peer));
  }

  @Override
  public void awaitBatch(int peer) {
    long since = System.nanoTime();
    // While nobody is told of the wait, the peer is spared the cost of waking this LP.
    while (!hasBatch(peer)) {
      if (mesh.isRemote(peer) || mesh.hasLostPeer() || System.nanoTime() - since >= awakeNanos) {
        awaitWakening(peer, since);
        return;
      }
      pause(since);
    }
  }

  private void awaitWakening(int peer, long since) {
    mailbox.await(peer);
    boolean watching = false;
    long idleSince = since;
    while (!mailbox.has(peer)) {
      watching = watching || (mesh.isRemote(peer) && switchboard.takeWatch());
      boolean lostBefore = mesh.hasLostPeer();
      if ((watching ? switchboard.work() : 0) + poll() > 0) {
        idleSince = System.nanoTime();
      } else if (lostBefore && !mailbox.has(peer)) {
        mesh.throwIfPeerLost();
      } else if (watching || System.nanoTime() - idleSince < awakeNanos) {
        pause(idleSince);
      } else {
        LockSupport.parkNanos(WATCHED_SLEEP_NANOS);
      }
    }
    mailbox.await(Mailbox.NOBODY);
    // Also when this LP was woken to take the watch, and found its batch first.
    if (watching || (mesh.isRemote(peer) && switchboard.takeWatch())) {
      switchboard.leaveWatch();
    }
  }

  /** Sleeps longer the longer it has been quiet, so the delay stays a fraction of the wait. */
  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on what a yield does.
  private void pause(long idleSince) {
    long idle = System.nanoTime() - idleSince;
    if (idle < Math.min(SPIN_NANOS, awakeNanos)) {
      Thread.onSpinWait();
    } else if (idle < awakeNanos) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(Math.max(MIN_SLEEP_NANOS, Math.min(MAX_SLEEP_NANOS, idle / 4)));
    }
  }

  private int poll() {
    int frames = mailbox.poll();
    signals.throwIfFailed();
    return frames;
  }

  @Override
  public void flush() {
    while (mesh.isNetworked() && switchboard.work() > 0) {
      poll();
    }
    switchboard.handOver();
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
    while (mailbox.take(peer) == null
        && !mesh.hasLostPeer()
        && System.nanoTime() - start < limit.toNanos()) {
      if (switchboard.work() + poll() == 0) {
        pause(start);
      }
    }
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
