/** Counting who talks to whom, asking the heuristic and the balancer, and moving entities. */
@NullMarked
package io.maha.runtime.migration;

import org.jspecify.annotations.NullMarked;
