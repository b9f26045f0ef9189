package io.maha.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.maha.inputs.InputException;
import io.maha.inputs.Inputs;
import io.maha.runtime.output.JsonText;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.ModelParameter;
import io.maha.spec.validation.SpecValidator;
import java.io.FileNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sends a spec with its files. Each is uploaded under its hash, so that it travels once and no two
 * submissions can replace each other's. A path that is not a file here may name an earlier upload.
 */
public final class Submission {
  private static final String PARAMETERS = "model.parameters.";
  private static final int HASH_LENGTH = 12;
  private static final int MAX_FILE_NAME = 200;

  private final ServiceClient service;
  private final SpecDocument document;
  private final Consumer<String> notices;
  private final Map<String, Path> files = new LinkedHashMap<>();

  public Submission(ServiceClient service, SpecDocument document, Consumer<String> notices) {
    this.service = service;
    this.document = document;
    this.notices = notices;
  }

  /** Returns the run. A problem of the spec names its line here, not in what was sent. */
  public JsonNode send(String idempotencyKey) throws InterruptedException {
    // What is wrong without the files is found before they travel.
    SpecValidator.installed().admitDocument(document);
    ObjectNode tree = document.tree();
    renameFiles(tree.path("spec"));
    try {
      uploadMissing();
      return service.post("runs", JsonText.of(tree), Map.of("Idempotency-Key", idempotencyKey));
    } catch (ServiceException e) {
      if (e.problems().stream().anyMatch(problem -> problem.field().startsWith("spec"))) {
        throw new InvalidSpecException(e.problems().stream().map(document::locate).toList());
      }
      throw e;
    }
  }

  private void renameFiles(JsonNode spec) {
    for (String section : List.of("model", "migration")) {
      if (spec.path(section) instanceof ObjectNode object && object.hasNonNull("file")) {
        object.set("file", renamed("spec." + section + ".file", object.path("file")));
      }
    }
    Predicate<String> mayBeFile = mayBeFile(spec.path("model"));
    for (Map.Entry<String, JsonNode> parameter : spec.at("/model/parameters").properties()) {
      if (mayBeFile.test(parameter.getKey())) {
        parameter.setValue(
            renamed("spec." + PARAMETERS + parameter.getKey(), parameter.getValue()));
      }
    }
    spec.path("sweep")
        .forEachEntry(
            (path, list) -> {
              if (path.startsWith(PARAMETERS)
                  && mayBeFile.test(path.substring(PARAMETERS.length()))
                  && list instanceof ArrayNode values) {
                IntStream.range(0, values.size())
                    .forEach(i -> values.set(i, renamed("spec.sweep." + path, values.path(i))));
              }
            });
  }

  /** Only running a model of one's own could tell which of its parameters are files. */
  private static Predicate<String> mayBeFile(JsonNode model) {
    if (model.hasNonNull("file")) {
      return name -> true;
    }
    return ModelCatalogue.installed().named(model.path("name").asText()).stream()
            .flatMap(type -> type.parameters().stream())
            .filter(ModelParameter::isInput)
            .map(ModelParameter::name)
            .toList()
        ::contains;
  }

  private JsonNode renamed(String field, JsonNode value) {
    try {
      Path file = document.resolve(field, value.asText());
      if (!value.isTextual() || !Files.isRegularFile(file)) {
        return value;
      }
      String plain = file.getFileName().toString().replaceAll("[^\\w.-]|^\\.", "_");
      String name =
          Inputs.sha256(file).substring(0, HASH_LENGTH)
              + "/"
              + (plain.length() > MAX_FILE_NAME
                  ? "_" + plain.substring(plain.length() - MAX_FILE_NAME)
                  : plain);
      files.put(name, file);
      return TextNode.valueOf(name);
    } catch (InvalidPathException e) {
      return value;
    } catch (InputException e) {
      throw new InvalidSpecException(
          List.of(document.locate(new Problem(field, String.valueOf(e.getMessage())))));
    }
  }

  private void uploadMissing() throws InterruptedException {
    if (files.isEmpty()) {
      return;
    }
    Set<String> present =
        service
            .get("uploads")
            .path("uploads")
            .valueStream()
            .map(upload -> upload.path("name").asText() + " " + upload.path("sha256").asText())
            .collect(Collectors.toSet());
    for (Map.Entry<String, Path> file : files.entrySet()) {
      if (!present.contains(file.getKey() + " " + Inputs.sha256(file.getValue()))) {
        notices.accept("Uploading " + file.getValue());
        try {
          service.upload(file.getKey(), file.getValue());
        } catch (FileNotFoundException e) {
          throw new InvalidSpecException(file.getValue().toString(), "", "cannot be read");
        }
      }
    }
  }
}
