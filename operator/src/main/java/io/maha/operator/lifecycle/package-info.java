/** A run's state machine: from what was seen to the next status, with no I/O and no clock. */
@NullMarked
package io.maha.operator.lifecycle;

import org.jspecify.annotations.NullMarked;
