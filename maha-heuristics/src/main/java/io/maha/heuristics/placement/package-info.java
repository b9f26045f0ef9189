/** Where the first population starts. */
@NullMarked
package io.maha.heuristics.placement;

import org.jspecify.annotations.NullMarked;
