/**
 * Outside programs in an event-driven run. The services follow those of the High Level
 * Architecture, without being an IEEE 1516 RTI.
 */
@NullMarked
package io.maha.runtime.federation;

import org.jspecify.annotations.NullMarked;
