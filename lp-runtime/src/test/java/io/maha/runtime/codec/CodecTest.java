package io.maha.runtime.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.model.Blob;
import io.maha.model.Counter;
import io.maha.model.Model;
import io.maha.model.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CodecTest {
  private final Model model = World::withoutSpace;
  private final Copier copier = new Copier(model);

  record Point(double x, float y, String label) {}

  record Holder(Object value) {}

  static class Base {
    // Not a constant, which the compiler would read in place of the field.
    final short small = (short) "-300".length();
    char letter = 'é';
  }

  static final class Everything extends Base {
    boolean flag = true;
    byte tiny = -3;
    int whole = Integer.MIN_VALUE;
    float single = -0.5f;
    double precise = Math.PI;
    transient long large = Long.MIN_VALUE;
    Integer boxed = 7;
    String nothing;
    String broken = "a\ud800b";
    TimeUnit unit = TimeUnit.DAYS;
    Blob blob = Blob.copyOf(new byte[] {1, 2, 3});
    double[][] matrix = {{1, -0.0}, null, {}};
    boolean[] flags = {true, false};
    int[] ints = {-1, 2};
    Point[] points = {new Point(1, 2, "p")};
    List<Object> list = new ArrayList<>(Arrays.asList(1L, null, "x"));
    List<Integer> fixed = List.of(1, 2, 3);
    ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(3, 1));
    Set<String> ordered = new LinkedHashSet<>(List.of("z", "a"));
    Map<String, Point> map = new LinkedHashMap<>(Map.of("k", new Point(0, 0, "")));
    Map<Long, Set<Long>> sorted = new TreeMap<>(Map.of(1L, new TreeSet<>(List.of(2L))));
    BitSet bits = BitSet.valueOf(new long[] {5});
  }

  @Test
  void everySupportedTypeSurvivesATrip() {
    Everything original = new Everything();
    Object copy = copier.copy(original);

    assertThat(copy).isNotSameAs(original).usingRecursiveComparison().isEqualTo(original);
    assertThat(digestBytes(copy)).isEqualTo(digestBytes(original));
  }

  @Test
  void aSavedEntityHasEveryFieldAndSharesOnlyWhatCannotChange() {
    Everything original = new Everything();
    original.tiny = 9;
    Everything saved = (Everything) copier.snapshotOfEntity(original);

    assertThat(saved).isNotSameAs(original).usingRecursiveComparison().isEqualTo(original);
    assertThat(saved.blob).isSameAs(original.blob);
    assertThat(saved.list).isNotSameAs(original.list);
    assertThat(saved.matrix[0]).isNotSameAs(original.matrix[0]);
    assertThat(copier.snapshotOfEntity(new Base())).isExactlyInstanceOf(Base.class);
  }

  @Property(tries = 200, seed = "1")
  void numbersAndTextSurviveATrip(@ForAll long count, @ForAll double x, @ForAll String text) {
    Encoder out = new Encoder();
    out.putCount(count);
    out.putValue(new Point(x, (float) x, text));
    Decoder in = new Decoder(model);
    in.wrap(out.bytes(), out.length());

    assertThat(in.getCount()).isEqualTo(count);
    assertThat(in.getValue()).isEqualTo(new Point(x, (float) x, text));
    assertThat(in.hasMore()).isFalse();
  }

  @Test
  void theModelBecomesTheReceiversOwn() {
    Model elsewhere = () -> World.torus(1, 1);
    assertThat(((Holder) copier.copy(new Holder(elsewhere))).value()).isSameAs(model);
  }

  @Test
  void onlyWhatNobodyCanChangeIsShared() {
    assertThat(copier.isImmutable(new Point(1, 2, "p"))).isTrue();
    assertThat(copier.isImmutable(Blob.zeros(1))).isTrue();
    assertThat(copier.isImmutable(new Holder("could have been an array"))).isFalse();
    assertThat(copier.isImmutable(new int[1])).isFalse();
  }

  record Dice(Random random) {}

  record Tally(Counter counter) {}

  @Test
  void whatCannotTravelIsRefusedByField() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(new Holder(cycle));
    Runnable lambda = () -> {};

    assertRefused(new Dice(null), "Dice.random", "use self.random()");
    assertRefused(new Tally(null), "Tally.counter", "belongs to the engine or the model");
    assertRefused(new Holder(Set.of(1)), "Holder.value", "not a supported type");
    assertRefused(new Holder(lambda), "Holder.value", "lambda");
    assertRefused(
        new Holder(new TreeSet<String>(Comparator.reverseOrder())),
        "Holder.value",
        "natural order");
    assertRefused(cycle, "Holder.value", "refers back to itself");
  }

  private void assertRefused(Object value, String... expected) {
    assertThatThrownBy(() -> new Encoder().putValue(value))
        .isInstanceOf(UnsupportedStateException.class)
        .hasMessageContainingAll(expected);
  }

  private static byte[] digestBytes(Object value) {
    Encoder out = Encoder.forDigest();
    out.putValue(value);
    return Arrays.copyOf(out.bytes(), out.length());
  }
}
