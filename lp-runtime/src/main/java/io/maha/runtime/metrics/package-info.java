/** A model's metrics, summed exactly so that no layout changes them, and an LP's own costs. */
@NullMarked
package io.maha.runtime.metrics;

import org.jspecify.annotations.NullMarked;
