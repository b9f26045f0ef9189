/**
 * Turns SimulationRuns into pods. {@code admission} checks a spec, {@code model} builds the objects
 * that it needs, {@code lifecycle} decides what happens next, and {@code reconcile} does all I/O.
 */
@NullMarked
package io.maha.operator;

import org.jspecify.annotations.NullMarked;
