package io.maha.runtime.transport;

import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.maha.runtime.RunFailure;
import io.maha.runtime.Signals;
import io.maha.runtime.load.CpuLimit;
import io.maha.runtime.transport.sbe.AbortEncoder;
import io.maha.runtime.transport.sbe.MessageHeaderEncoder;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.security.Security;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.IoUtil;
import org.jspecify.annotations.Nullable;

/**
 * The streams of one PEU. Each LP has one inbox stream, which all the LPs of a PEU write to through
 * one publication, so the logs grow with the LP count and not with its square.
 */
public final class Mesh implements AutoCloseable {
  private static final int MAX_CAUSE_CHARS = 400;
  private static final Duration LINGER = Duration.ofMillis(30);
  private static final Duration ABORT_LINGER = Duration.ofMillis(300);
  private static final long RETRY_NANOS = Duration.ofMillis(2).toNanos();
  private static final Duration RESOLVE_PAUSE = Duration.ofMillis(100);

  private final MeshSettings settings;
  private final int peus;
  private final int lpsPerPeu;
  private final Signals signals;
  private final Driver driver;
  private final Channels channels;
  private final List<Publication> inboxes = new ArrayList<>();
  private final List<List<Subscription>> subscriptions = new ArrayList<>();
  private final List<InetSocketAddress> addresses = new ArrayList<>();
  private @Nullable Switchboard switchboard;
  private volatile int lostPeu = -1;

  /** Starts the media driver. */
  public Mesh(MeshSettings settings, int peus, int lpsPerPeu, Signals signals) {
    this.settings = settings;
    this.peus = peus;
    this.lpsPerPeu = lpsPerPeu;
    this.signals = signals;
    int streams = lpsPerPeu * (2 * peus - 1);
    channels = new Channels(settings.sharedMemoryBytes(), streams);
    try {
      driver = new Driver(settings, streams, signals);
    } catch (RuntimeException | InternalError e) {
      IoUtil.delete(settings.directory().toFile(), true);
      throw cannotStart(e);
    }
  }

  /**
   * Waits until every stream is connected. Returns false if asked to stop before that.
   *
   * @param inRounds whether LPs wait for each batch that they need, and never just look for one
   */
  public boolean connect(boolean inRounds) {
    long deadline = System.nanoTime() + settings.connectTimeout().toNanos();
    try {
      if (!resolveAddresses(deadline)) {
        return false;
      }
      if (peus > 1) {
        checkOwnPort();
      }
      addStreams();
    } catch (AeronException | UncheckedIOException e) {
      throw cannotStart(e);
    }
    for (int peu = 0; peu < peus; peu++) {
      int awaited = peu;
      if (!await(() -> isConnected(awaited), deadline, describe(peu) + " did not join")) {
        return false;
      }
    }
    // Everything is mapped, so the files can go now, and not even kill -9 leaves them behind.
    IoUtil.delete(settings.directory().toFile(), true);
    List<Mailbox> mailboxes = subscriptions.stream().map(this::mailboxFor).toList();
    List<Publication> remote =
        IntStream.range(0, lps()).filter(this::isRemote).mapToObj(this::inboxOf).toList();
    Backlog backlog = new Backlog(driver.client(), remote);
    switchboard = new Switchboard(driver, backlog, mailboxes, this::isRemote, inRounds);
    return true;
  }

  private Mailbox mailboxFor(List<Subscription> streams) {
    return new Mailbox(
        streams, new Inbox(settings.run(), settings.attempt(), lps(), signals), signals);
  }

  private boolean resolveAddresses(long deadline) {
    // A peer's name appears only once its pod runs, and the JVM would remember that it was missing.
    Security.setProperty("networkaddress.cache.negative.ttl", "0");
    for (int peu = 0; peus > 1 && peu < peus; peu++) {
      InetSocketAddress named = settings.endpoints().get(peu);
      if (!await(() -> resolve(named), deadline, describe(peu) + " has no address")) {
        return false;
      }
    }
    return true;
  }

  private boolean resolve(InetSocketAddress named) {
    InetSocketAddress address =
        named.isUnresolved()
            ? new InetSocketAddress(named.getHostString(), named.getPort())
            : named;
    if (address.isUnresolved()) {
      LockSupport.parkNanos(RESOLVE_PAUSE.toNanos());
      return false;
    }
    return addresses.add(address);
  }

  /** Aeron would bury the cause in a message of its own. */
  private void checkOwnPort() {
    try {
      new DatagramSocket(addresses.get(settings.peu())).close();
    } catch (SocketException e) {
      throw new RunFailure(
          RunFailure.Kind.INFRASTRUCTURE,
          describe(settings.peu()) + " cannot open its UDP port: " + e.getMessage(),
          e);
    }
  }

  private void addStreams() {
    for (int local = 0; local < lpsPerPeu; local++) {
      List<Subscription> own = new ArrayList<>();
      own.add(driver.client().addSubscription(channels.ipc(), streamOf(local)));
      if (peus > 1) {
        String channel = Channels.listening(addresses.get(settings.peu()));
        own.add(driver.client().addSubscription(channel, streamOf(local), null, this::onLost));
      }
      subscriptions.add(own);
    }
    for (int peu = 0; peu < peus; peu++) {
      String channel =
          peu == settings.peu()
              ? channels.ipc()
              : channels.sending(addresses.get(peu), sessionOf(settings.peu()));
      for (int local = 0; local < lpsPerPeu; local++) {
        inboxes.add(driver.client().addPublication(channel, streamOf(local)));
      }
    }
  }

  /** Differs between runs and attempts, so a stray PEU does not even connect. */
  private int streamOf(int local) {
    return (31 * Long.hashCode(settings.run()) + settings.attempt()) * 1021 + local;
  }

  private static int sessionOf(int peu) {
    return peu + 1;
  }

  private boolean isConnected(int peu) {
    for (int local = 0; local < lpsPerPeu; local++) {
      List<Subscription> own = subscriptions.get(local);
      boolean hears =
          peu == settings.peu()
              ? own.get(0).isConnected()
              : own.get(1).imageBySessionId(sessionOf(peu)) != null;
      if (!hears || !inboxes.get(peu * lpsPerPeu + local).isConnected()) {
        return false;
      }
    }
    return true;
  }

  private boolean await(BooleanSupplier condition, long deadline, String otherwise) {
    while (!condition.getAsBoolean()) {
      signals.throwIfFailed();
      if (signals.stopRequested()) {
        return false;
      }
      throwIfPeerLost();
      if (System.nanoTime() - deadline > 0) {
        throw new RunFailure(
            RunFailure.Kind.PEER_LOST,
            otherwise + " within " + settings.connectTimeout().toSeconds() + " s");
      }
      workOrPause();
    }
    return true;
  }

  private void workOrPause() {
    if (driver.work() == 0) {
      LockSupport.parkNanos(RETRY_NANOS);
    }
  }

  private void onLost(Image image) {
    if (lostPeu < 0) {
      lostPeu = image.sessionId() - sessionOf(0);
    }
  }

  boolean hasLostPeer() {
    return lostPeu >= 0;
  }

  void throwIfPeerLost() {
    if (hasLostPeer()) {
      throw lost(lostPeu);
    }
  }

  RunFailure lost(int peu) {
    return new RunFailure(
        RunFailure.Kind.PEER_LOST,
        "PEU "
            + settings.peu()
            + " lost contact with "
            + describe(peu)
            + ", which has died or cannot be reached");
  }

  private String describe(int peu) {
    if (peus == 1) {
      return "PEU " + peu;
    }
    InetSocketAddress endpoint = settings.endpoints().get(peu);
    return "PEU " + peu + " at " + endpoint.getHostString() + ":" + endpoint.getPort();
  }

  private RunFailure cannotStart(Throwable cause) {
    return new RunFailure(
        RunFailure.Kind.INFRASTRUCTURE,
        "Aeron cannot start in " + settings.directory() + ": " + cause.getMessage(),
        cause);
  }

  /** The link of one of this PEU's LPs, to be made and used on its thread. */
  public Link link(int lp) {
    return new AeronLink(
        this, Objects.requireNonNull(switchboard), signals, settings, lp, hasSpareCores());
  }

  /** Whether a waiting LP can spin without taking time from one that works. */
  private boolean hasSpareCores() {
    long neighbours =
        addresses.stream()
            .filter(
                address -> address.getAddress().equals(addresses.get(settings.peu()).getAddress()))
            .count();
    int threads = lpsPerPeu * settings.concurrentRuns();
    return Math.max(neighbours, 1) * threads <= Runtime.getRuntime().availableProcessors()
        && threads <= CpuLimit.cores();
  }

  Publication inboxOf(int lp) {
    return inboxes.get(lp);
  }

  int peuOf(int lp) {
    return lp / lpsPerPeu;
  }

  boolean isRemote(int lp) {
    return lp == Link.ANYBODY ? isNetworked() : peuOf(lp) != settings.peu();
  }

  /** PEUs on loopback are all on this machine, so {@link #hasSpareCores} has counted them. */
  boolean seesAllNeighbours() {
    return addresses.stream().allMatch(address -> address.getAddress().isLoopbackAddress());
  }

  boolean isNetworked() {
    return peus > 1;
  }

  int lps() {
    return peus * lpsPerPeu;
  }

  /** Tells the other PEUs why this one gives up. Those it cannot tell will find it gone. */
  public void announce(RunFailure failure) {
    String cause = String.valueOf(failure.getMessage());
    ExpandableArrayBuffer frame = new ExpandableArrayBuffer();
    AbortEncoder abort =
        new AbortEncoder()
            .wrapAndApplyHeader(frame, 0, new MessageHeaderEncoder())
            .run(settings.run())
            .attempt(settings.attempt())
            .kind(failure.kind().name())
            .cause(cause.substring(0, Math.min(cause.length(), MAX_CAUSE_CHARS)));
    BitSet told = new BitSet();
    linger(
        ABORT_LINGER,
        () -> {
          for (int lp = told.nextClearBit(0); lp < inboxes.size(); lp = told.nextClearBit(lp + 1)) {
            told.set(lp, inboxes.get(lp).offer(frame, 0, abort.limit()) > 0);
          }
        });
  }

  /** Gives the last frames time to leave. */
  private void linger(Duration time, Runnable meanwhile) {
    long deadline = System.nanoTime() + time.toNanos();
    while (peus > 1 && System.nanoTime() - deadline < 0) {
      meanwhile.run();
      workOrPause();
    }
  }

  /** No LP may be using its link any more, or be able to start to. */
  @Override
  public void close() {
    linger(LINGER, () -> {});
    if (switchboard != null) {
      switchboard.stop();
    }
    driver.close();
  }
}
