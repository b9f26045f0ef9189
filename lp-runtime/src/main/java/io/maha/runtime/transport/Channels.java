package io.maha.runtime.transport;

import io.aeron.ChannelUriStringBuilder;
import io.aeron.CommonContext;
import java.net.Inet6Address;
import java.net.InetSocketAddress;

/** Aeron's channel URIs for one PEU, with logs sized to fit its shared memory. */
final class Channels {
  private static final int TERMS_PER_LOG = 3;
  private static final int MIN_TERM = 64 << 10;
  private static final int MAX_TERM = 1 << 20;
  private static final long DRIVER_BYTES = 10 << 20;

  /** Fits an Ethernet frame, even under the headers of an overlay network. */
  private static final int NETWORK_MTU = 1376;

  private static final int LOCAL_MTU = 32 << 10;

  private final int termLength;

  Channels(long sharedMemoryBytes, int streams) {
    long affordable = (sharedMemoryBytes - DRIVER_BYTES) / streams / TERMS_PER_LOG;
    termLength = Integer.highestOneBit((int) Math.max(MIN_TERM, Math.min(MAX_TERM, affordable)));
  }

  String ipc() {
    return new ChannelUriStringBuilder()
        .media(CommonContext.IPC_MEDIA)
        .termLength(termLength)
        .mtu(localMtu())
        .build();
  }

  /** A peer that was lost must stay lost: by rejoining it would hide a gap. */
  static String listening(InetSocketAddress own) {
    return udp(own).rejoin(false).build();
  }

  /** The session tells the receiver which PEU an image belongs to. */
  String sending(InetSocketAddress peer, int session) {
    boolean loopback = peer.getAddress().isLoopbackAddress();
    return udp(peer)
        .sessionId(session)
        .termLength(termLength)
        .mtu(loopback ? localMtu() : NETWORK_MTU)
        .build();
  }

  private int localMtu() {
    return Math.min(LOCAL_MTU, termLength / 8);
  }

  private static ChannelUriStringBuilder udp(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    String literal = address.getAddress() instanceof Inet6Address ? "[" + host + "]" : host;
    return new ChannelUriStringBuilder()
        .media(CommonContext.UDP_MEDIA)
        .endpoint(literal + ":" + address.getPort());
  }
}
