/**
 * Keeps each LP near its fair share. Every LP runs these rules on the same numbers, so all reach
 * the same plan without negotiating.
 */
@NullMarked
package io.maha.heuristics.balance;

import org.jspecify.annotations.NullMarked;
