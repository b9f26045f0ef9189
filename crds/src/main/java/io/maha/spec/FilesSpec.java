package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

/** The spec's {@code files}. At most one of the four sources is set. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(
    value =
        "[has(self.configMap), has(self.image), has(self.volumeClaim), has(self.url)].filter(set,"
            + " set).size() <= 1",
    message = "set at most one of configMap, image, volumeClaim and url")
public record FilesSpec(
    @JsonPropertyDescription("A ConfigMap in the run's namespace, whose keys are the files' names.")
        @Pattern(Names.OBJECT)
        @Size(max = Names.OBJECT_LENGTH)
        @Nullable String configMap,
    @JsonPropertyDescription("A container image that holds the files.")
        @Pattern("^[A-Za-z0-9][A-Za-z0-9_.:/@-]*$")
        @Size(max = 1024)
        @Nullable String image,
    @JsonPropertyDescription(
            "A PersistentVolumeClaim that holds the files. All PEUs mount it, read-only.")
        @Pattern(Names.OBJECT)
        @Size(max = Names.OBJECT_LENGTH)
        @Nullable String volumeClaim,
    @JsonPropertyDescription("The files' folder within the image or the claim.")
        @Pattern("^/?[A-Za-z0-9_-][A-Za-z0-9_.-]*(/[A-Za-z0-9_-][A-Za-z0-9_.-]*)*/?$")
        @Size(max = 512)
        @Nullable String path,
    @JsonPropertyDescription(
            "Set by the service: where PEUs fetch the files, and send the run's output.")
        @Pattern("^https?://[A-Za-z0-9.-]+(:[0-9]{1,5})?(/[A-Za-z0-9_.-]+)*$")
        @Size(max = 1024)
        @Nullable String url) {}
