/** Where runs go: to processes on this machine, or to SimulationRuns in tenants' namespaces. */
@NullMarked
package io.maha.api.backend;

import org.jspecify.annotations.NullMarked;
