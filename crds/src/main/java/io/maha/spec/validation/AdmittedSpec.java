package io.maha.spec.validation;

import io.maha.spec.RunSpec;

/**
 * A spec that has passed every check which needs none of its files.
 *
 * @param memory for one PEU, with all the runs that it makes at a time
 * @param sized false if the spec names files, so that the heap is a guess and the PEUs may yet
 *     refuse the spec
 */
public record AdmittedSpec(RunSpec spec, MemoryEstimate memory, boolean sized) {}
