package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The spec's {@code model}.
 *
 * @param parameters each value is a string, a number or a boolean
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(value = "has(self.name) || has(self.file)", message = "set name or file")
public record ModelSpec(
    @JsonPropertyDescription(
            "The model's name, as `maha models` lists it. It is required unless file holds exactly"
                + " one model.")
        @Size(min = 1, max = 253)
        @Nullable String name,
    @JsonPropertyDescription("A .java file or a jar with a model of your own.")
        @Size(min = 1, max = 4096)
        @Nullable String file,
    @JsonPropertyDescription(
            "The model's parameters, each a number, a string or a boolean. `maha models` lists"
                + " them.")
        @Default("{}")
        @Size(max = 256)
        Map<String, Object> parameters) {}
