package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.heuristics.auto.Auto;
import io.maha.heuristics.papers.Eha;
import io.maha.runtime.engine.Manets;
import io.maha.runtime.engine.TestRun;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShortcutsTest {
  /** A heuristic's rule without its shortcuts. */
  private record AskedAboutEveryone(Heuristic heuristic) implements Heuristic {
    @Override
    public String name() {
      return "asked-about-everyone";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Policy policy(PolicyContext context) {
      Policy rule = heuristic.policy(context);
      return new Policy() {
        @Override
        public boolean prepare(Round round) {
          return rule.prepare(round);
        }

        @Override
        public boolean countsInteractions() {
          return rule.countsInteractions();
        }

        @Override
        public int destination(Resident resident) {
          return rule.destination(resident);
        }
      };
    }
  }

  static List<Heuristic> heuristicsWithShortcuts() {
    return List.of(new Eha(), new Auto());
  }

  @ParameterizedTest
  @MethodSource("heuristicsWithShortcuts")
  void passingOverTheInteriorChangesNoMove(Heuristic heuristic) {
    List<Long> expected = localInteractions(new AskedAboutEveryone(heuristic));

    assertThat(localInteractions(heuristic)).isEqualTo(expected);
    assertThat(expected.get(expected.size() - 1)).isGreaterThan(2 * expected.get(1));
  }

  private static List<Long> localInteractions(Heuristic heuristic) {
    TestRun run = TestRun.of(Manets::small).steps(150).lps(4).heuristic(heuristic);
    run.complete();
    return run.reports.stream().map(report -> report.inStep().local()).toList();
  }
}
