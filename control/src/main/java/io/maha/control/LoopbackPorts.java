package io.maha.control;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds free ports on this machine. They lie below the range from which systems number outgoing
 * sockets, so none is taken by chance, even by a peer, before its owner has started.
 */
public final class LoopbackPorts {
  public static final String HOST = "127.0.0.1";

  private static final int FIRST = 12_000;
  private static final int END = 30_000;
  private static final int TRIES = 1000;

  private final Set<Integer> tried = new HashSet<>();

  private LoopbackPorts() {}

  /** A port that is free for both TCP and UDP. */
  public static int one() throws IOException {
    return new LoopbackPorts().next(1);
  }

  /** Each peer gets as many consecutive Aeron ports as it makes runs at a time. */
  public static List<PeuLaunch.Peer> peers(int count, int runsAtATime) throws IOException {
    LoopbackPorts ports = new LoopbackPorts();
    List<PeuLaunch.Peer> peers = new ArrayList<>();
    int loadMapPort = ports.next(1);
    for (int peu = 0; peu < count; peu++) {
      peers.add(new PeuLaunch.Peer(HOST, ports.next(runsAtATime), loadMapPort, ports.next(1)));
    }
    return peers;
  }

  private int next(int consecutive) throws IOException {
    IOException last = new IOException("all are in use");
    for (int i = 0; i < TRIES; i++) {
      int first = ThreadLocalRandom.current().nextInt(FIRST, END - consecutive);
      try {
        for (int port = first; port < first + consecutive; port++) {
          claim(port);
        }
        return first;
      } catch (IOException e) {
        last = e;
      }
    }
    throw last;
  }

  private void claim(int port) throws IOException {
    if (!tried.add(port)) {
      throw new IOException("all are in use");
    }
    InetSocketAddress address = new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port);
    try (ServerSocket tcp = new ServerSocket();
        DatagramSocket udp = new DatagramSocket(null)) {
      tcp.bind(address);
      udp.bind(address);
    }
  }
}
