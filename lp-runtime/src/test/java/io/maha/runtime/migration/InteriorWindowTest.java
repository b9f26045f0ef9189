package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.papers.Eha;
import io.maha.runtime.engine.Manets;
import io.maha.runtime.engine.TestRun;
import java.util.List;
import org.junit.jupiter.api.Test;

class InteriorWindowTest {
  /** EHA's rule without its shortcut. */
  private static final class AskedAboutEveryone implements Heuristic {
    @Override
    public String name() {
      return "asked-about-everyone";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    @SuppressWarnings("UnnecessaryMethodReference") // It hides the other methods.
    public Policy policy(PolicyContext context) {
      return new Eha().policy(context)::destination;
    }
  }

  @Test
  void passingOverTheInteriorChangesNoMove() {
    List<Long> expected = localInteractions(new AskedAboutEveryone());

    assertThat(localInteractions(new Eha())).isEqualTo(expected);
    assertThat(expected.get(expected.size() - 1)).isGreaterThan(2 * expected.get(1));
  }

  private static List<Long> localInteractions(Heuristic heuristic) {
    TestRun run = TestRun.of(Manets::small).steps(150).lps(4).heuristic(heuristic);
    run.complete();
    return run.reports.stream().map(report -> report.inStep().local()).toList();
  }
}
