/** Messages between entities: how they are routed to LPs, and the one order they arrive in. */
@NullMarked
package io.maha.runtime.messaging;

import org.jspecify.annotations.NullMarked;
