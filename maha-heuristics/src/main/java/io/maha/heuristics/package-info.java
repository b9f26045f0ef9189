/** The plug-in interface for migration. Start at {@link io.maha.heuristics.Heuristic}. */
@NullMarked
package io.maha.heuristics;

import org.jspecify.annotations.NullMarked;
