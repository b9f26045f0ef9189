package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.Map;

/**
 * The spec's {@code model}.
 *
 * @param parameters each value is a string, a number or a boolean
 */
public record ModelSpec(
    @JsonPropertyDescription("The model's name, as `maha models` lists it.")
        @Required
        @Size(min = 1, max = 253)
        String name,
    @JsonPropertyDescription(
            "The model's parameters, each a number, a string or a boolean. `maha models` lists"
                + " them.")
        @Default("{}")
        @Size(max = 256)
        Map<String, Object> parameters) {}
