package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import org.jspecify.annotations.Nullable;

/** The spec's {@code checkpoint.s3}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record S3Spec(
    @JsonPropertyDescription("The store's URL, such as https://s3.eu-west-1.amazonaws.com.")
        @Required
        @Pattern("^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:.]+\\])(:[0-9]{1,5})?/?$")
        @Size(max = 1024)
        String endpoint,
    @JsonPropertyDescription("An existing bucket.")
        @Required
        @Pattern("^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$")
        @Size(max = 63)
        String bucket,
    @JsonPropertyDescription("A folder in the bucket, in which each run gets its own.")
        @Default("maha")
        @Pattern("^[A-Za-z0-9_-][A-Za-z0-9_.-]*(/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*/?$")
        @Size(max = 512)
        String prefix,
    @JsonPropertyDescription("The region that requests are signed for.")
        @Default("us-east-1")
        @Pattern("^[A-Za-z0-9_-]+$")
        @Size(max = 63)
        String region,
    @JsonPropertyDescription(
            "On Kubernetes, a Secret in the run's namespace with the keys maha-access-key-id and"
                + " maha-secret-access-key. `maha run` reads AWS_ACCESS_KEY_ID and"
                + " AWS_SECRET_ACCESS_KEY from its environment.")
        @Pattern(Names.OBJECT)
        @Size(max = Names.OBJECT_LENGTH)
        @Nullable String credentialsSecret) {}
