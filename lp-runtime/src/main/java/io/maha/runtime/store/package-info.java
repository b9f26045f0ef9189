/**
 * Places that keep a run's checkpoints, and the client that exchanges its files with the service.
 */
@NullMarked
package io.maha.runtime.store;

import org.jspecify.annotations.NullMarked;
