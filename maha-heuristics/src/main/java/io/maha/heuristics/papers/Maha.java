package io.maha.heuristics.papers;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Intentions;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;

/** Ibrahim et al. 2019, algorithms 3 and 4: EHA, with {@link TransitiveDependencies} resolved. */
public final class Maha implements Heuristic {
  @Override
  public String name() {
    return "maha";
  }

  @Override
  public String description() {
    return "EHA, but an entity whose main partner is leaving goes straight to where that one ends"
        + " up";
  }

  @Override
  public Policy policy(PolicyContext context) {
    return new Eha.WindowPolicy(context.settings()) {
      @Override
      public boolean sharesIntentions() {
        return true;
      }

      @Override
      public void resolve(Intentions intentions) {
        TransitiveDependencies.resolve(intentions);
      }
    };
  }
}
