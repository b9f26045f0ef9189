package io.maha.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What a file calls its vertices or nodes, without an object for each. */
sealed interface Names {
  String get(int index);

  long memoryBytes();

  default OptionalInt find(String name, int count) {
    return IntStream.range(0, count).filter(index -> get(index).equals(name)).findFirst();
  }

  static Names of(long[] numbers) {
    boolean consecutive =
        IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
    return consecutive && numbers.length > 0
        ? new Consecutive(numbers[0])
        : new Numbers(numbers.clone());
  }

  static Names of(List<String> texts) {
    StringBuilder all = new StringBuilder();
    int[] starts = new int[texts.size() + 1];
    int count = 0;
    for (String text : texts) {
      starts[++count] = all.append(text).length();
    }
    return new Texts(all.toString(), starts);
  }

  record Consecutive(long first) implements Names {
    @Override
    public String get(int index) {
      return Long.toString(first + index);
    }

    @Override
    public long memoryBytes() {
      return 0;
    }
  }

  final class Numbers implements Names {
    private final long[] numbers;

    private Numbers(long[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public String get(int index) {
      return Long.toString(numbers[index]);
    }

    @Override
    public long memoryBytes() {
      return (long) Long.BYTES * numbers.length;
    }
  }

  final class Texts implements Names {
    private final String all;
    private final int[] starts;

    private Texts(String all, int[] starts) {
      this.all = all;
      this.starts = starts;
    }

    @Override
    public String get(int index) {
      return all.substring(starts[index], starts[index + 1]);
    }

    @Override
    public long memoryBytes() {
      return (long) Character.BYTES * all.length() + (long) Integer.BYTES * starts.length;
    }
  }
}
