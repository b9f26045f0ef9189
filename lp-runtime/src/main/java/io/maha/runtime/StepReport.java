package io.maha.runtime;

import java.util.Map;

/**
 * One step, summed over all LPs.
 *
 * @param entities those alive at the end of the step
 * @param inStep what happened in this step
 * @param sinceStart what happened up to and including this step, across restarts
 * @param load the largest LP's entity count over its fair share
 * @param metrics each counter's increase and each statistic's mean in this step, under the same
 *     names and in the same order in every step; the mean of no values is NaN
 */
public record StepReport(
    long step,
    long entities,
    Traffic inStep,
    Traffic sinceStart,
    double load,
    Map<String, Number> metrics) {}
