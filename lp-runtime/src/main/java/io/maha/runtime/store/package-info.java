/** Places that keep a run's checkpoints. */
@NullMarked
package io.maha.runtime.store;

import org.jspecify.annotations.NullMarked;
