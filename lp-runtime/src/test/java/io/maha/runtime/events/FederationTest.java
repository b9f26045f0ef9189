package io.maha.runtime.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.model.Publication;
import io.maha.model.Self;
import io.maha.runtime.Outcome;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.engine.TestRun;
import io.maha.runtime.federation.Ambassador;
import io.maha.runtime.federation.Federate;
import io.maha.runtime.federation.Federation;
import io.maha.runtime.federation.Region;
import io.maha.runtime.federation.Stamped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FederationTest {
  private static final double END = 12;

  /** Ten entities stand at x = id, report once a second, and echo the orders that they get. */
  private static final Script REPORTERS =
      new Script(
          10,
          world -> world.eventDriven(0.25).subscribe("order", 2, 7),
          self -> {
            self.moveTo((double) self.id(), 0);
            self.setTimer(0.75, "tick");
          },
          (self, state, message, origin) -> {
            if (message instanceof Publication order) {
              self.send(Self.FEDERATION, Publication.interaction("echo", self, order.values()));
              return 31 * state + origin.sender();
            } else if (message.equals("tick")) {
              self.send(Self.FEDERATION, Publication.update("report", self, Map.of()));
              self.send((self.id() + 3) % 10, "chatter");
              self.setTimer(1, "tick");
            }
            return 31 * state + 1;
          });

  private final List<String> warnings = new CopyOnWriteArrayList<>();

  /** Notes what it is told, and whether that was in its past or its future. */
  private static final class Listener implements Ambassador {
    final List<String> heard = new CopyOnWriteArrayList<>();
    final BlockingQueue<Double> grants = new LinkedBlockingQueue<>();
    final CompletableFuture<String> ending = new CompletableFuture<>();
    volatile double time = Double.NEGATIVE_INFINITY;
    volatile double requested;
    volatile int untimely;

    @Override
    public void joined(double at, double endTime) {
      requested = at;
    }

    @Override
    public synchronized void deliver(Stamped message) {
      untimely = untimely + (message.time() <= time || message.time() > requested ? 1 : 0);
      heard.add(
          message.time()
              + " "
              + message.publication().className()
              + " "
              + message.publication().x());
    }

    @Override
    public void grant(double granted) {
      time = granted;
      grants.add(granted);
    }

    @Override
    public void dismissed(String reason) {
      ending.complete(reason);
    }

    @Override
    public boolean isReady() {
      return true;
    }
  }

  private Federation federation(int expected, Duration patience) {
    return new Federation(new Federation.Settings(expected, patience, END), warnings::add);
  }

  private static CompletableFuture<Outcome> start(
      Federation federation, Synchronization synchronization, int peus, int lps) {
    TestRun run =
        TestRun.of(REPORTERS).events(synchronization, END).steps(5).federation(federation);
    return run.layout(peus, lps).heuristic("maha").eager().start().get(0);
  }

  private static void advance(
      Federation federation, Federate federate, Listener listener, double to) {
    listener.requested = to;
    federation.requestAdvance(federate, to);
  }

  private String playTwoFederates(Synchronization synchronization, int peus, int lps)
      throws Exception {
    Federation federation = federation(2, Duration.ofMinutes(1));
    CompletableFuture<Outcome> run = start(federation, synchronization, peus, lps);
    Listener west = new Listener();
    Listener boss = new Listener();
    Federate watcher = federation.join("west", 0.5, west);
    Federate commander = federation.join("boss", 1, boss);
    federation.subscribe(watcher, "report", new Region(0, -1, 1, 1));
    federation.subscribe(watcher, "order", Region.EVERYWHERE);
    federation.subscribe(commander, "echo", Region.EVERYWHERE);
    federation.subscribe(commander, "order", Region.EVERYWHERE);
    federation.publish(commander, "order");
    for (int time = 0; time < 3; time++) {
      federation.send(commander, time + 1.5, new Publication("order", "", 5, 5, Map.of("n", "1")));
      advance(federation, watcher, west, time + 1);
      advance(federation, commander, boss, time + 1);
      assertThat(west.grants.poll(1, TimeUnit.MINUTES)).isEqualTo(time + 1.0);
      assertThat(boss.grants.poll(1, TimeUnit.MINUTES)).isEqualTo(time + 1.0);
    }
    federation.dismiss(watcher, "");
    federation.dismiss(commander, "");

    assertThat(String.join(", ", west.heard))
        .isEqualTo(
            "1.0 report 0.0, 1.0 report 1.0, 1.5 order 5.0, 2.0 report 0.0, 2.0 report 1.0,"
                + " 2.5 order 5.0, 3.0 report 0.0, 3.0 report 1.0");
    assertThat(boss.heard)
        .containsExactly("1.75 echo 2.0", "1.75 echo 7.0", "2.75 echo 2.0", "2.75 echo 7.0");
    assertThat(west.untimely + boss.untimely).isZero();
    return ((Outcome.Complete) run.join()).digest();
  }

  @Test
  void federatesHearWhatTheySubscribeToInTimeOnAnyLayout() throws Exception {
    String alone = playTwoFederates(Synchronization.CONSERVATIVE, 1, 1);

    assertThat(playTwoFederates(Synchronization.CONSERVATIVE, 1, 3)).isEqualTo(alone);
    assertThat(playTwoFederates(Synchronization.OPTIMISTIC, 2, 2)).isEqualTo(alone);
    assertThat(TestRun.of(REPORTERS).events(Synchronization.CONSERVATIVE, END).complete().digest())
        .isNotEqualTo(alone);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLateFederateJoinsAtThePresentAndSilentOnesAreDismissed() throws Exception {
    Federation federation = federation(1, Duration.ofSeconds(3));
    CompletableFuture<Outcome> run = start(federation, Synchronization.OPTIMISTIC, 1, 2);
    Listener silent = new Listener();
    Federate first = federation.join("silent", 1, silent);
    advance(federation, first, silent, 4);
    assertThat(silent.grants.poll(1, TimeUnit.MINUTES)).isEqualTo(4);
    Listener late = new Listener();
    Federate second = federation.join("late", 1, late);
    assertThat(late.requested).isBetween(Math.nextUp(4.0), 5.0);
    federation.subscribe(second, "report", new Region(9, 0, 9, 0));
    advance(federation, second, late, 100);

    assertThat(run.join()).isInstanceOf(Outcome.Complete.class);
    assertThat(silent.ending).isCompletedWithValue("it held the run up for 3 s");
    assertThat(warnings).singleElement().asString().contains("without the federate silent");
    assertThat(late.heard)
        .isEqualTo(IntStream.range(5, 12).mapToObj(time -> time + ".0 report 9.0").toList());
  }

  @Test
  void aRequestThatBreaksARuleIsRefused() {
    Federation federation = federation(1, Duration.ofMinutes(1));
    CompletableFuture<Outcome> run = start(federation, Synchronization.CONSERVATIVE, 1, 1);
    Federate federate = federation.join("a", 1, new Listener());
    Publication order = new Publication("order", "", 0, 0, Map.of());

    assertThatThrownBy(() -> federation.send(federate, 2, order))
        .hasMessage("a does not publish order");
    federation.publish(federate, "order");
    assertThatThrownBy(() -> federation.send(federate, 0.5, order))
        .hasMessageContaining("nothing before 1.0");
    assertThatThrownBy(() -> federation.requestAdvance(federate, -1))
        .hasMessageContaining("cannot go");
    assertThatThrownBy(() -> federation.join("a", 1, new Listener()))
        .hasMessage("a has joined already");
    assertThatThrownBy(() -> federation.join("b", 0, new Listener()))
        .hasMessageContaining("above 0");
    federation.dismiss(federate, "");
    assertThat(run.join()).isInstanceOf(Outcome.Complete.class);
  }

  @Test
  void aRunFailsIfItsFederatesNeverCome() {
    assertThatThrownBy(
            start(federation(2, Duration.ZERO), Synchronization.CONSERVATIVE, 1, 2)::join)
        .hasMessageContaining("only 0 of 2 federates joined");
  }
}
