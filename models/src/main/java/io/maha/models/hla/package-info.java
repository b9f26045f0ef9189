/**
 * Predicts how an HLA federation performs on a network, after Palawan, Tandayya and Witosurapot.
 * The federates here are simulated, like the routers between them.
 */
@NullMarked
package io.maha.models.hla;

import org.jspecify.annotations.NullMarked;
