package io.maha.runtime.peu;

import io.maha.control.PeuClient;
import io.maha.control.PeuEnding;
import io.maha.control.PeuLaunch;
import io.maha.control.PeuServer;
import io.maha.control.Secret;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;

/**
 * Both PEUs of a small run in one JVM, which so loads the classes that either of them needs. The
 * arguments are those of one PEU, and then as many of the other.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    PeuLaunch first = PeuLaunch.parse(List.of(args).subList(0, args.length / 2));
    PeuLaunch second = PeuLaunch.parse(List.of(args).subList(args.length / 2, args.length));
    ControlledPeu leader = start(first);
    ControlledPeu follower = start(second);

    PeuLaunch.Peer self = first.self();
    String secret = Secret.RUN.read(System.getenv());
    Duration patience = first.timeouts().connect();
    int code;
    try (PeuServer server =
            new PeuServer(new InetSocketAddress(self.host(), self.controlPort()), secret, leader);
        PeuClient client =
            new PeuClient(self.host(), server.port(), first.attempt().number(), secret, patience)) {
      boolean ended = leader.awaitEnd(patience) && follower.awaitEnd(patience);
      code = ended ? PeuEnding.exitCode(client.status()) : 1;
    }
    System.exit(code);
  }

  private static ControlledPeu start(PeuLaunch launch) {
    ControlledPeu peu = new ControlledPeu(launch, line -> {});
    Daemons.start("peu", () -> peu.run(System.getenv()));
    return peu;
  }
}
