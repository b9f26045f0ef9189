package io.maha.runtime.load;

/**
 * What an LP publishes once in a balancing epoch.
 *
 * @param speed entity-steps per second of work, or 0 while it is not yet known
 */
public record Load(long entities, double speed) {}
