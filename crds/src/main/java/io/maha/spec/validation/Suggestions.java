package io.maha.spec.validation;

import io.maha.spec.reading.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Words a refusal of a name, with the nearest valid one. */
final class Suggestions {
  private Suggestions() {}

  /** For a key, which the problem's field already shows. */
  static String unknownKey(String what, String name, Collection<String> valid) {
    return "unknown " + what + advice(name, valid);
  }

  static String unknownValue(String what, String name, Collection<String> valid) {
    return "unknown " + what + " \"" + Problem.shorten(name) + "\"" + advice(name, valid);
  }

  private static String advice(String name, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "; there are none";
    }
    String given = Problem.shorten(name).toLowerCase(Locale.ROOT);
    String nearest =
        valid.stream()
            .min(Comparator.comparingDouble(other -> unlikeness(given, other)))
            .orElseThrow();
    return unlikeness(given, nearest) <= 0.5
        ? "; did you mean \"" + nearest + "\"?"
        : "; the nearest is \"" + nearest + "\", of " + String.join(", ", valid);
  }

  /** From 0 for the same to 1 for nothing in common. An abbreviation counts as close. */
  private static double unlikeness(String given, String valid) {
    String other = valid.toLowerCase(Locale.ROOT);
    double edits = (double) distance(given, other) / Math.max(given.length(), other.length());
    boolean contained = given.length() >= 3 && (other.contains(given) || given.contains(other));
    return contained ? edits / 2 : edits;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
