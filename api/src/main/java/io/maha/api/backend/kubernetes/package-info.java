/** Runs as SimulationRuns, which the operator carries out, in a namespace for each tenant. */
@NullMarked
package io.maha.api.backend.kubernetes;

import org.jspecify.annotations.NullMarked;
