package io.maha.spec.validation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.heuristics.Heuristic;
import io.maha.spec.RunSpec;

/**
 * A spec that the validator has passed.
 *
 * @param name the document's {@code metadata.name}, or else the model's name
 * @param spec with every default, the model's parameters included
 * @param resolved the same, as JSON
 * @param entities the size of the first population
 */
public record ValidRun(
    String name,
    RunSpec spec,
    ObjectNode resolved,
    ConfiguredModel model,
    Heuristic heuristic,
    long entities,
    MemoryEstimate memory) {}
