/** Benchmarks. Each run is a fresh process, and each ratio comes from runs that took turns. */
@NullMarked
package io.maha.benchmarks;

import org.jspecify.annotations.NullMarked;
