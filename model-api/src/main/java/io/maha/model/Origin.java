package io.maha.model;

/** Who sent the message being received, and from where. */
public interface Origin {
  /** The sender's id, to {@link Self#send} an answer to. */
  long sender();

  /** How far along x it is from the receiver to the point the message was sent from. */
  double dx();

  /** How far along y it is from the receiver to the point the message was sent from. */
  double dy();

  default double distance() {
    return Math.sqrt(dx() * dx() + dy() * dy());
  }
}
