/** Talks to the API server, the PEUs and the checkpoint server. */
@NullMarked
package io.maha.operator.reconcile;

import org.jspecify.annotations.NullMarked;
