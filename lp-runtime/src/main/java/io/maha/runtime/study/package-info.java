/**
 * Replications and sweeps: which run comes next, where finished ones are kept, and what they add up
 * to.
 */
@NullMarked
package io.maha.runtime.study;

import org.jspecify.annotations.NullMarked;
