package io.maha.inputs;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers names from 0, in the order they are first met. */
final class VertexNames {
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> names = new ArrayList<>();

  int numberOf(String name) {
    int number = numbers.getOrDefault(name, -1);
    if (number < 0) {
      number = names.size();
      numbers.put(name, number);
      names.add(name);
    }
    return number;
  }

  int count() {
    return names.size();
  }

  List<String> all() {
    return names;
  }
}
