package io.maha.spec.validation;

import io.maha.model.Model;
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

  public List<String> names() {
    return models.stream().map(ModelType::name).toList();
  }

  public Optional<ModelType> named(String name) {
    return models.stream().filter(model -> model.name().equals(name)).findFirst();
  }
}
