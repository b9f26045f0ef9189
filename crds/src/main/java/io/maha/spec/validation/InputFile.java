package io.maha.spec.validation;

import io.maha.inputs.InputException;
import io.maha.inputs.Inputs;
import io.maha.model.Graph;
import io.maha.model.Trace;
import java.nio.file.Path;

/**
 * The value of a parameter that is a graph or a trace.
 *
 * @param content what the model's field is set to
 */
public record InputFile(Path path, String sha256, Object content, long memoryBytes) {
  static InputFile read(Path path, Class<?> type) throws Scalars.Mismatch {
    try {
      if (type == Graph.class) {
        Graph graph = Inputs.graph(path);
        return new InputFile(path, Inputs.sha256(path), graph, graph.memoryBytes());
      }
      Trace trace = Inputs.trace(path);
      return new InputFile(path, Inputs.sha256(path), trace, trace.memoryBytes());
    } catch (InputException e) {
      throw new Scalars.Mismatch(String.valueOf(e.getMessage()));
    }
  }

  static boolean isInput(Class<?> type) {
    return type == Graph.class || type == Trace.class;
  }
}
