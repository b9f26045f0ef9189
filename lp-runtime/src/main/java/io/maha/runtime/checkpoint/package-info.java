/** Saving a run between two steps, and resuming it on any layout. */
@NullMarked
package io.maha.runtime.checkpoint;

import org.jspecify.annotations.NullMarked;
