/** The files that a run leaves for its user: CSV by step, by map frame and by entity, and JSON. */
@NullMarked
package io.maha.runtime.output;

import org.jspecify.annotations.NullMarked;
