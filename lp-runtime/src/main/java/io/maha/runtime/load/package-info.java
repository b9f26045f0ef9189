/** The map in which LPs publish their entity counts and speeds for the balancer. */
@NullMarked
package io.maha.runtime.load;

import org.jspecify.annotations.NullMarked;
