/** Reads mobility traces and graphs. Start at {@link io.maha.inputs.Inputs}. */
@NullMarked
package io.maha.inputs;

import org.jspecify.annotations.NullMarked;
