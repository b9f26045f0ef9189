package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;

/** The spec's {@code federation}. */
public record FederationSpec(
    @JsonPropertyDescription("The gRPC port for federates, on the loopback address of PEU 0.")
        @Default("7500")
        @Min(1024)
        @Max(65_535)
        int port,
    @JsonPropertyDescription("How many federates must have joined before time starts.")
        @Default("1")
        @Min(0)
        @Max(256)
        int federates,
    @JsonPropertyDescription(
            "How long they may take to join, and how long one may hold the run up before it is"
                + " dismissed.")
        @Default("60")
        @Min(1)
        @Max(Integer.MAX_VALUE)
        int timeoutSeconds) {}
