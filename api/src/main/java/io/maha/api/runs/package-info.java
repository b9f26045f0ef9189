/** A run from its submission to its deletion. Start at {@link io.maha.api.runs.Runs}. */
@NullMarked
package io.maha.api.runs;

import org.jspecify.annotations.NullMarked;
