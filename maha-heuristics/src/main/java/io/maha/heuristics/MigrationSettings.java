package io.maha.heuristics;

/**
 * The spec's {@code migration} section.
 *
 * @param factor the ratio of remote to local interactions at which an entity wants to move
 * @param cooldown the steps that an entity stays on an LP before it may move again
 * @param window the interactions that an entity gathers between evaluations
 * @param startStep the first step in which entities may move
 * @param stopStep the first step in which they no longer may
 */
public record MigrationSettings(
    double factor, int cooldown, int window, long startStep, long stopStep, Balance balance) {

  /** What an LP's fair share of the entities follows. */
  public enum Balance {
    COUNT,
    SPEED
  }

  public static final MigrationSettings DEFAULTS =
      new MigrationSettings(1.1, 10, 20, 0, Long.MAX_VALUE, Balance.COUNT);

  public boolean allowsMovesIn(long step) {
    return step >= startStep && step < stopStep;
  }
}
