/** The default heuristic, which follows geometry or the interaction graph, or holds still. */
@NullMarked
package io.maha.heuristics.auto;

import org.jspecify.annotations.NullMarked;
