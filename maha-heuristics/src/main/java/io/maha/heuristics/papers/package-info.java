/** The published heuristics, and their baseline. */
@NullMarked
package io.maha.heuristics.papers;

import org.jspecify.annotations.NullMarked;
