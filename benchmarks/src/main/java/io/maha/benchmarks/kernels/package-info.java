/** JMH benchmarks of the loops in which a run spends its time. */
package io.maha.benchmarks.kernels;
