/** The contract between a launcher and its PEUs. Start at {@link io.maha.control.PeuLaunch}. */
@NullMarked
package io.maha.control;

import org.jspecify.annotations.NullMarked;
