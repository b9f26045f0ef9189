package io.maha.runtime.peu;

import io.maha.runtime.Traffic;
import java.util.List;
import java.util.OptionalLong;

/**
 * How far a run has come, as PEU 0 sees it.
 *
 * @param running whether the entities are in place
 * @param firstStep the step that this attempt started from
 * @param traffic since step 0; none until this attempt has made a step
 * @param checkpointStep the newest checkpoint committed or resumed from
 * @param warnings the latest few of {@code warningCount}, oldest first
 */
public record RunProgress(
    boolean running,
    long firstStep,
    long step,
    long entities,
    Traffic traffic,
    OptionalLong checkpointStep,
    List<String> warnings,
    int warningCount) {

  public static final RunProgress STARTING =
      new RunProgress(false, 0, 0, 0, Traffic.NONE, OptionalLong.empty(), List.of(), 0);
}
