package io.maha.heuristics.balance;

import io.maha.heuristics.Area;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.heuristics.regions.Centroid;
import java.util.Optional;

/**
 * Ranks the entities that an LP could give up: first those that talk most with the destination,
 * then those farthest from the LP's centre, which keeps what remains compact.
 */
public final class BorderFirst {
  private final Optional<Area> area;
  private double centreX;
  private double centreY;

  public BorderFirst(Optional<Area> area, Round round) {
    this.area = area;
    if (area.isPresent()) {
      Centroid centroid = new Centroid(area.get());
      round.forEachResident(resident -> centroid.add(resident.x(), resident.y(), 1));
      centreX = centroid.x();
      centreY = centroid.y();
    }
  }

  /** The fraction of an entity's interactions that came from another LP. */
  public static double affinity(Resident resident, int lp) {
    return resident.remoteFrom(lp) / (1.0 + resident.local() + resident.remote());
  }

  /** Higher ranks leave first. */
  public double rank(Resident resident, int destination) {
    double affinity = affinity(resident, destination);
    if (affinity > 0) {
      return 1 + affinity;
    }
    if (area.isEmpty()) {
      return 1.0 / (1 + resident.local());
    }
    Area space = area.get();
    double diagonal = space.width() * space.width() + space.height() * space.height();
    return space.squaredDistance(centreX, centreY, resident.x(), resident.y()) / diagonal;
  }
}
