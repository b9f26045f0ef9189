/** Distances, the index that finds an LP's entities near a point, and which LPs are near it. */
@NullMarked
package io.maha.runtime.space;

import org.jspecify.annotations.NullMarked;
