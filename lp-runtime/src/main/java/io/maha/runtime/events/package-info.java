/**
 * Event-driven time: the one order of events, how they reach their LPs, and the two ways to keep
 * that order among LPs, {@link io.maha.runtime.events.Conservative} and {@link
 * io.maha.runtime.events.TimeWarp}.
 */
@NullMarked
package io.maha.runtime.events;

import org.jspecify.annotations.NullMarked;
