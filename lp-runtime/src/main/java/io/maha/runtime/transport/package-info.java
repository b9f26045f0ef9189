/** Ordered, reliable batches between LPs: Aeron IPC within a PEU, and Aeron UDP between PEUs. */
@NullMarked
package io.maha.runtime.transport;

import org.jspecify.annotations.NullMarked;
