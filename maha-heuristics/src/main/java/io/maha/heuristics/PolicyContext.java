package io.maha.heuristics;

import java.util.Optional;

/**
 * What stays the same for a policy during an attempt at a run.
 *
 * @param lp the LP that the policy works for, from 0
 * @param steps the run's last step
 * @param area the world's space, if it has one
 */
public record PolicyContext(
    int lp, int lps, long seed, long steps, MigrationSettings settings, Optional<Area> area) {}
