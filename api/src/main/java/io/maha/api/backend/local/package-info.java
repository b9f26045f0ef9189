/** Runs on this machine, each in a process of the maha command. */
@NullMarked
package io.maha.api.backend.local;

import org.jspecify.annotations.NullMarked;
