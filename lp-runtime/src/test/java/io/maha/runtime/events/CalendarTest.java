package io.maha.runtime.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CalendarTest {
  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  private static double delay(int kind, SplittableRandom random) {
    return switch (kind) {
      case 0 -> random.nextDouble();
      case 1 -> 0;
      case 2 -> random.nextInt(3);
      case 3 -> Math.pow(10, random.nextInt(-320, 5));
      case 4 -> -random.nextDouble();
      default -> Double.POSITIVE_INFINITY;
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithASortedSetAsItGrowsAndShrinksUnderAnyDelays(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Calendar calendar = new Calendar();
    TreeSet<Event> sorted = new TreeSet<>();
    double now = 0;
    int serial = 0;
    for (int phase = 0; phase < 30; phase++) {
      int kind = random.nextInt(6);
      double adding = random.nextDouble(0.2, 0.8);
      for (int i = 0; i < 500; i++) {
        if (sorted.isEmpty() || random.nextDouble() < adding) {
          double time = Math.max(0, now + delay(random.nextInt(9) == 0 ? 0 : kind, random));
          Event.Source source = new Event.Source(random.nextInt(5), serial++, 0, 0, 0);
          Event event = new Event(Event.MESSAGE, time, 0, source, 0, "");
          calendar.add(event);
          sorted.add(event);
        } else {
          Event first = sorted.pollFirst();
          assertThat(calendar.peek()).isSameAs(first).isSameAs(calendar.take());
          now = Double.isFinite(first.time) ? first.time : now;
        }
      }
      if (phase % 5 == 0) {
        calendar.removeIf(event -> event.serial % 3 == 0);
        sorted.removeIf(event -> event.serial % 3 == 0);
      }
      List<Event> held = new ArrayList<>();
      calendar.forEach(held::add);
      assertThat(held.stream().sorted().toList()).isEqualTo(List.copyOf(sorted));
    }
  }
}
