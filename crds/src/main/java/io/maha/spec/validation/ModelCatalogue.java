package io.maha.spec.validation;

import io.maha.model.Model;
import io.maha.spec.code.CodeFile;
import io.maha.spec.reading.InvalidSpecException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The models that a spec can name. */
public record ModelCatalogue(List<ModelType> models) {
  /** Every model on the class path, by name. */
  public static ModelCatalogue installed() {
    return new ModelCatalogue(
        ServiceLoader.load(Model.class).stream()
            .map(ModelType::of)
            .sorted(Comparator.comparing(ModelType::name))
            .toList());
  }

  /** The models in a user's file. */
  public static ModelCatalogue of(CodeFile file) {
    try {
      return new ModelCatalogue(
          file.implementations(Model.class).stream().map(ModelType::of).toList());
    } catch (IllegalArgumentException e) {
      throw new InvalidSpecException(file.path().toString(), "", String.valueOf(e.getMessage()));
    }
  }

  public List<String> names() {
    return models.stream().map(ModelType::name).toList();
  }

  public Optional<ModelType> named(String name) {
    return models.stream().filter(model -> model.name().equals(name)).findFirst();
  }
}
