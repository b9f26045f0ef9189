package io.maha.runtime.space;

/** The best candidate so far for a message to the nearest entity. */
public final class Nearest {
  public static final long NOBODY = -1;

  private long id = NOBODY;
  private double squaredDistance = Double.POSITIVE_INFINITY;

  public void reset() {
    id = NOBODY;
    squaredDistance = Double.POSITIVE_INFINITY;
  }

  /** Keeps the candidate, and says so, if it is nearer, or as near with a lower id. */
  public boolean offer(long candidate, double candidateSquaredDistance) {
    boolean better =
        candidateSquaredDistance < squaredDistance
            || (candidateSquaredDistance == squaredDistance && candidate < id);
    if (better) {
      id = candidate;
      squaredDistance = candidateSquaredDistance;
    }
    return better;
  }

  public long id() {
    return id;
  }

  public double squaredDistance() {
    return squaredDistance;
  }
}
