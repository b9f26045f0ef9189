/** Compact regions of a world's space, one to an LP, each holding that LP's share. */
@NullMarked
package io.maha.heuristics.regions;

import org.jspecify.annotations.NullMarked;
