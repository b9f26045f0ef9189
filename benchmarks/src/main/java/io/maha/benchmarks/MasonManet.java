package io.maha.benchmarks;

import java.util.ArrayList;
import java.util.List;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.util.Bag;
import sim.util.Double2D;

/**
 * The example's model in MASON, written for speed: one scheduled step for all hosts, cells as large
 * as the range, and one reused bag. It does the same work for each delivery as maha's, and gives no
 * promise about their order.
 */
@SuppressWarnings("serial")
final class MasonManet extends SimState implements Rival {
  /** How the hosts in range are found. */
  enum Query {
    /** MASON's exact query, which looks up each candidate's position in a hash table. */
    EXACT,

    /** MASON's candidates, tested here against a second copy of each position. */
    BY_HAND
  }

  private final Query query;
  private final Continuous2D field;
  private final List<Host> hosts = new ArrayList<>();
  private final List<Host> senders = new ArrayList<>();
  private final Bag candidates = new Bag();
  private long received;

  MasonManet(int entities, long seed, Query query) {
    super(seed);
    this.query = query;
    double side = Scenario.sideFor(entities);
    field = new Continuous2D(RANGE, side, side);
    for (int id = 0; id < entities; id++) {
      hosts.add(new Host(id));
    }
    start();
    schedule.scheduleRepeating((Steppable) state -> stepHosts());
  }

  @Override
  public void step() {
    schedule.step(this);
  }

  @Override
  public long received() {
    return received;
  }

  private void stepHosts() {
    senders.forEach(query == Query.EXACT ? this::broadcastExactly : this::broadcastByHand);
    senders.clear();
    for (Host host : hosts) {
      host.move();
      if (random.nextDouble() < SEND_PROBABILITY) {
        senders.add(host);
      }
    }
  }

  private void broadcastExactly(Host sender) {
    field.getNeighborsExactlyWithinDistance(sender.position, RANGE, true, true, true, candidates);
    for (int i = 0; i < candidates.numObjs; i++) {
      Host other = (Host) candidates.objs[i];
      if (other != sender) {
        other.hear(sender);
      }
    }
  }

  private void broadcastByHand(Host sender) {
    field.getNeighborsWithinDistance(sender.position, RANGE, true, false, candidates);
    for (int i = 0; i < candidates.numObjs; i++) {
      Host other = (Host) candidates.objs[i];
      if (other != sender && field.tds(sender.position, other.position) <= RANGE * RANGE) {
        other.hear(sender);
      }
    }
  }

  private Double2D anywhere() {
    return new Double2D(random.nextDouble() * field.width, random.nextDouble() * field.height);
  }

  private final class Host {
    final long id;
    Double2D position = anywhere();
    Double2D goal = anywhere();
    long heard;

    Host(long id) {
      this.id = id;
      field.setObjectLocation(this, position);
    }

    void hear(Host sender) {
      heard = 31 * heard + sender.id + 1;
      received++;
    }

    void move() {
      double dx = field.tdx(goal.x, position.x);
      double dy = field.tdy(goal.y, position.y);
      double remaining = Math.sqrt(dx * dx + dy * dy);
      if (remaining <= SPEED) {
        position = goal;
        goal = anywhere();
      } else {
        double fraction = SPEED / remaining;
        position =
            new Double2D(
                field.stx(position.x + dx * fraction), field.sty(position.y + dy * fraction));
      }
      field.setObjectLocation(this, position);
    }
  }
}
