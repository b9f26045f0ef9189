package io.maha.e2e.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/** Runs in a pod. Takes an address and TCP ports, and prints the ports that accept. */
public final class PortProbe {
  private PortProbe() {}

  public static void main(String[] arguments) {
    for (int i = 1; i < arguments.length; i++) {
      try (Socket socket = new Socket()) {
        socket.connect(new InetSocketAddress(arguments[0], Integer.parseInt(arguments[i])), 2000);
        System.out.println(arguments[i]);
      } catch (IOException e) {
        System.err.println(arguments[i] + ": " + e);
      }
    }
  }
}
