package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.ProximitySettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks every delivery against a double loop in integers. Entities jump anywhere in each step, and
 * stand on a lattice, so many are on an edge, on one spot or exactly at the range.
 */
class BruteForceTest {
  private static final int STEPS = 5;
  private static final long NEAREST = -1;

  private record Heard(long step, long sender, long receiver) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Scene(boolean torus, long side, long pitch, long range, long[][][] positions) {
    long squaredDistance(long[] a, long[] b) {
      long sum = 0;
      for (int axis = 0; axis < 2; axis++) {
        long direct = Math.abs(a[axis] - b[axis]);
        long shortest = torus ? Math.min(direct, side - direct) : direct;
        sum += shortest * shortest;
      }
      return sum;
    }

    /** Odd ids send before they move, even ones after. */
    long[] sendPoint(int step, int id) {
      return positions[step - id % 2][id];
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "the usual case, true, 1000, 10, 50, 400",
    "a bounded plane, false, 1000, 10, 50, 400",
    "cells that do not divide the side, true, 10100, 50, 250, 900",
    "a range over half the side, true, 100, 5, 60, 60",
    "a range several times the side, true, 100, 5, 450, 40",
    "a range of zero among positions on the edge, true, 4, 1, 0, 80",
    "a world with far more cells than entities, true, 1000000, 250000, 3, 80",
    "a range far wider than the cells of interest, false, 3000, 1, 900, 500",
    "fewer entities than LPs, true, 100, 5, 60, 3",
    "the nearest on a torus, true, 1000, 20, -1, 400",
    "the nearest on a plane, false, 1000, 20, -1, 400",
    "the nearest when it is on another LP and far, true, 100000, 1, -1, 4",
    "the nearest when there is none, true, 100, 1, -1, 1",
  })
  void deliveriesMatch(
      String name, boolean torus, long side, long pitch, long range, int entities) {
    Random random = new Random(name.hashCode());
    long[][][] positions = new long[STEPS + 1][entities][];
    for (long[][] step : positions) {
      for (int id = 0; id < entities; id++) {
        step[id] = random.longs(2, 0, side / pitch + 1).map(point -> point * pitch).toArray();
      }
    }
    Scene scene = new Scene(torus, side, pitch, range, positions);
    List<String> expected = sorted(bruteForce(scene));
    assertThat(expected.isEmpty()).isEqualTo(entities == 1);

    for (ProximitySettings.Algorithm algorithm : ProximitySettings.Algorithm.values()) {
      for (boolean reuse : new boolean[] {false, true}) {
        assertThat(heard(scene, 1, new ProximitySettings(algorithm, 0, reuse))).isEqualTo(expected);
      }
    }
    assertThat(heard(scene, 5, ProximitySettings.DEFAULTS)).isEqualTo(expected);
    assertThat(heard(scene, 2, new ProximitySettings(ProximitySettings.Algorithm.GRID, 0.7, true)))
        .isEqualTo(expected);
  }

  private static List<Heard> bruteForce(Scene scene) {
    List<Heard> heard = new ArrayList<>();
    int entities = scene.positions()[0].length;
    for (int step = 1; step < STEPS; step++) {
      long arrival = step + 1L;
      long[][] ends = scene.positions()[step];
      for (int id = 0; id < entities; id++) {
        int sender = id;
        long[] from = scene.sendPoint(step, sender);
        IntStream others = IntStream.range(0, entities).filter(other -> other != sender);
        if (scene.range() == NEAREST) {
          others
              .boxed()
              .min(
                  Comparator.<Integer>comparingLong(
                          other -> scene.squaredDistance(from, ends[other]))
                      .thenComparing(Comparator.naturalOrder()))
              .ifPresent(other -> heard.add(new Heard(arrival, sender, other)));
        } else {
          others
              .filter(
                  other ->
                      scene.squaredDistance(from, ends[other]) <= scene.range() * scene.range())
              .forEach(other -> heard.add(new Heard(arrival, sender, other)));
        }
      }
    }
    return heard;
  }

  private static List<String> heard(Scene scene, int lps, ProximitySettings proximity) {
    Queue<Heard> log = new ConcurrentLinkedQueue<>();
    TestRun.of(() -> new Scripted(scene, log))
        .steps(STEPS)
        .lps(lps)
        .placement(Placement.SPATIAL)
        .heuristic("eha")
        .eager()
        .proximity(proximity)
        .complete();
    return sorted(new ArrayList<>(log));
  }

  private static List<String> sorted(List<Heard> heard) {
    return heard.stream()
        .map(one -> one.step() + ":" + one.sender() + ">" + one.receiver())
        .sorted()
        .toList();
  }

  private record Scripted(Scene scene, Queue<Heard> log) implements Model {
    @Override
    public World world() {
      double side = (double) scene.side();
      World world = scene.torus() ? World.torus(side, side) : World.plane(side, side);
      // A hint that is far too small must cost nothing but time.
      return world
          .withRange((double) Math.min(Math.max(scene.range(), 0), 250))
          .populate(scene.positions()[0].length, id -> new Actor());
    }

    final class Actor implements Entity<String> {
      @Override
      public void start(Self self) {
        move(self);
      }

      @Override
      public void receive(Self self, String message, Origin origin) {
        log.add(new Heard(self.step(), origin.sender(), self.id()));
      }

      @Override
      public void step(Self self) {
        if (self.id() % 2 == 0) {
          move(self);
        }
        if (scene.range() == NEAREST) {
          self.sendToNearest("hello");
        } else {
          self.broadcast((double) scene.range(), "hello");
        }
        move(self);
      }

      private void move(Self self) {
        long[] point = scene.positions()[(int) self.step()][(int) self.id()];
        self.moveTo((double) point[0], (double) point[1]);
      }
    }
  }
}
