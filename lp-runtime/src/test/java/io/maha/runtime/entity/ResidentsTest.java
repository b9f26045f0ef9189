package io.maha.runtime.entity;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResidentsTest {
  private static final int COUNT = 500;

  private record Numbered(int number) implements Entity<Object> {}

  @Test
  void allThatIsKeptAboutAResidentFollowsItToItsNewSlot() {
    Residents residents = new Residents();
    long[] observed = IntStream.range(0, COUNT).asLongStream().toArray();
    residents.observe(
        new Residents.Observer() {
          @Override
          public void reordered(Permutation permutation) {
            permutation.apply(observed);
          }
        });
    Residents unmoved = new Residents();
    for (int id = 0; id < COUNT; id++) {
      unmoved.add(id, 0, 0, 7, new Numbered(id));
      residents.add(id, id + 0.5, -id, 7, new Numbered(id));
      for (int sent = 0; sent < id % 5; sent++) {
        residents.nextSerial(id);
      }
    }
    // Builds the map of ids, which must then be kept up.
    assertThat(residents.slotOf(3)).isEqualTo(3);
    int[] sources = IntArrays.shuffle(IntStream.range(0, COUNT).toArray(), new Random(1));
    int[] order = sources.clone();

    residents.reorder(order);

    assertThat(order).isEqualTo(IntStream.range(0, COUNT).toArray());
    for (int slot = 0; slot < COUNT; slot++) {
      int id = sources[slot];
      assertThat(residents.id(slot)).isEqualTo(id).isEqualTo(observed[slot]);
      assertThat(residents.slotOf(id)).isEqualTo(slot);
      assertThat(residents.x(slot)).isEqualTo(id + 0.5);
      assertThat(residents.y(slot)).isEqualTo((double) -id);
      assertThat(residents.entity(slot)).isEqualTo(new Numbered(id));
      assertThat(residents.nextSerial(slot)).isEqualTo(id % 5);
      assertThat(residents.nextRandom(slot)).isEqualTo(unmoved.nextRandom(id));
    }
  }
}
