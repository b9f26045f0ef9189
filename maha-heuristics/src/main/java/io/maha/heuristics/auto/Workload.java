package io.maha.heuristics.auto;

import io.maha.heuristics.Area;
import io.maha.heuristics.regions.RegionFitter.Prices;

/**
 * What the whole run has been doing lately, and what that means in bytes.
 *
 * @param sends in a step
 * @param spatialSends those that were broadcast or sent to the nearest
 * @param interactions in a step
 * @param speed the mean distance that an entity goes in a step
 */
record Workload(
    double entities,
    double sends,
    double spatialSends,
    double interactions,
    double messageBytes,
    double stateBytes,
    double speed) {

  boolean isSpatial() {
    return spatialSends > sends / 2;
  }

  /** How far a message reaches, judged by how many it reaches. */
  double range(Area area) {
    return Math.sqrt(interactions / sends / entities * area.width() * area.height() / Math.PI);
  }

  /**
   * Whether keeping entities in regions saves more bytes than it costs, against letting them mix.
   *
   * @param unsorted the entities that would first have to move
   */
  boolean regionsPay(Area area, int lps, double unsorted, long steps) {
    // Square regions: borders twice the square root of the count, met at any angle.
    double crossingChance = 4 / Math.PI * Math.sqrt(lps / area.width() / area.height());
    double lpsReachedMixed = (lps - 1) * -StrictMath.expm1(-interactions / sends / lps);
    double lpsReachedSorted = Math.PI * range(area) * crossingChance;
    double saved = sends * messageBytes * (lpsReachedMixed - lpsReachedSorted);
    double upkeep = entities * Math.min(1, speed * crossingChance) * stateBytes;
    return (saved - upkeep) * steps > unsorted * stateBytes;
  }

  Prices prices(Area area, long steps) {
    double bytesSentEach = sends / entities * messageBytes;
    // A stray sends its messages away, and draws in those of the neighbours that reach it.
    double stray = bytesSentEach + interactions / entities * messageBytes;
    double border = speed * stateBytes + Math.PI * range(area) * bytesSentEach;
    return new Prices(stateBytes, border * steps, stray * steps);
  }

  /** The share of its interactions that an entity must make local for a move to pay in time. */
  double breakEvenGain(long steps) {
    return stateBytes / (interactions / entities * messageBytes * steps);
  }
}
