/** What a run is given and what it gives back. {@code engine.Engine} runs it. */
@NullMarked
package io.maha.runtime;

import org.jspecify.annotations.NullMarked;
