package io.maha.cli.local;

import io.maha.control.PeuLaunch;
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
 * Finds free ports for PEUs. They lie below the range from which systems number outgoing
 * connections, so none is taken by chance before its PEU has started.
 */
final class LoopbackPorts {
  static final String HOST = "127.0.0.1";

  private static final int FIRST = 12_000;
  private static final int END = 30_000;
  private static final int TRIES = 1000;

  private final Set<Integer> tried = new HashSet<>();

  private LoopbackPorts() {}

  static List<PeuLaunch.Peer> peers(int count) {
    LoopbackPorts ports = new LoopbackPorts();
    List<PeuLaunch.Peer> peers = new ArrayList<>();
    int loadMapPort = ports.next();
    for (int peu = 0; peu < count; peu++) {
      peers.add(new PeuLaunch.Peer(HOST, ports.next(), loadMapPort, ports.next()));
    }
    return peers;
  }

  private int next() {
    IOException last = new IOException("all are in use");
    for (int i = 0; i < TRIES; i++) {
      int port = ThreadLocalRandom.current().nextInt(FIRST, END);
      if (tried.add(port)) {
        try (ServerSocket tcp = new ServerSocket();
            DatagramSocket udp = new DatagramSocket(null)) {
          InetSocketAddress address =
              new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port);
          tcp.bind(address);
          udp.bind(address);
          return port;
        } catch (IOException e) {
          last = e;
        }
      }
    }
    throw new RunFailedException("find a free port on " + HOST, last);
  }
}
