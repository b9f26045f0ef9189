package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.spec.code.Sha256;
import io.maha.spec.validation.ValidRun;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/** What a result was made from, besides its spec. */
public final class Provenance {
  private Provenance() {}

  /**
   * The version, and the hashes of the code and the inputs. Each of a user's files has {@code file}
   * and {@code sha256}.
   */
  public static ObjectNode of(ValidRun run) {
    ObjectNode provenance = JsonNodeFactory.instance.objectNode().put("version", version());
    ObjectNode model = provenance.putObject("model").put("name", run.model().name());
    run.model()
        .code()
        .ifPresentOrElse(
            code -> put(model, code.path(), code.sha256()),
            () -> model.put("sha256", Sha256.ofClass(run.model().get().getClass())));
    run.heuristicCode()
        .ifPresent(code -> put(provenance.putObject("heuristic"), code.path(), code.sha256()));
    Set<JsonNode> inputs = new LinkedHashSet<>();
    for (ValidRun lone :
        run.isStudy() ? run.points().stream().map(ValidRun.Point::first).toList() : List.of(run)) {
      lone.model()
          .inputs()
          .forEach(
              (parameter, input) ->
                  inputs.add(
                      put(
                          provenance.objectNode().put("parameter", parameter),
                          input.path(),
                          input.sha256())));
    }
    provenance.putArray("inputs").addAll(inputs);
    return provenance;
  }

  static ObjectNode of(ValidRun run, Machines machines) {
    return of(run).set("machines", machines.all());
  }

  private static ObjectNode put(ObjectNode into, Path file, String sha256) {
    return into.put("file", file.toString()).put("sha256", sha256);
  }

  private static String version() {
    Properties build = new Properties();
    try (InputStream in =
        Provenance.class.getResourceAsStream("/META-INF/maven/io.maha/lp-runtime/pom.properties")) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty("version", "not packaged");
  }
}
