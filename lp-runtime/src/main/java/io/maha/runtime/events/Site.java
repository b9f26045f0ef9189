package io.maha.runtime.events;

import io.maha.runtime.Signals;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.transport.Peers;

/**
 * The parts of an LP that a synchroniser works with.
 *
 * @param lookahead the least delay of an event from one entity to another
 */
public record Site(
    Actors actors,
    Agenda agenda,
    Courier courier,
    Peers peers,
    CostClock clock,
    Signals signals,
    double lookahead) {}
