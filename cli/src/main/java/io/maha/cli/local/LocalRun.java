package io.maha.cli.local;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.Secret;
import io.maha.model.Model;
import io.maha.model.World;
import io.maha.runtime.UserCode;
import io.maha.runtime.codec.Copier;
import io.maha.runtime.codec.UnsupportedStateException;
import io.maha.spec.StudySpec;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.validation.Envelope;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.SpecValidator;
import io.maha.spec.validation.ValidRun;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A valid spec whose run fits this machine, and the document that it came from. */
public record LocalRun(SpecDocument document, ValidRun valid) {
  /** Throws an {@link InvalidSpecException} for a spec that is invalid or too large. */
  public static LocalRun of(SpecDocument document) {
    LocalRun run = new LocalRun(document, SpecValidator.installed().validate(document));
    int peus = run.valid.spec().peus();
    Optional<Problem> shortage =
        peus == 1
            ? run.valid.memory().checkHeap(Runtime.getRuntime().maxMemory())
            : PeuJvm.likeThisOne().check(run.valid.memory(), peus);
    if (shortage.isPresent()) {
      throw run.refusal(shortage.get().field(), shortage.get().message());
    }
    if (run.valid.model().code().isPresent()) {
      run.checkState();
    }
    return run;
  }

  /**
   * Refuses state that cannot migrate, as far as each population's first entity shows it before its
   * start.
   */
  private void checkState() {
    Model model = valid.model().get();
    long id = 0;
    for (World.Population population : model.world().populations()) {
      try {
        if (population.count() > 0) {
          new Copier(model).copy(population.factory().apply(id));
        }
      } catch (UnsupportedStateException e) {
        throw refusal("spec.model.file", String.valueOf(e.getMessage()));
      } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
        throw refusal(
            "spec.model.file",
            String.valueOf(
                UserCode.failure("entity " + id + " could not be made", e).getMessage()));
      }
      id += population.count();
    }
  }

  /**
   * What to give each PEU, for as many runs at a time as the spec allows and the machine can hold.
   */
  MemoryEstimate memory() {
    return valid.memory().times(concurrency());
  }

  int concurrency() {
    if (!valid.isStudy()) {
      return 1;
    }
    PeuJvm jvm = PeuJvm.likeThisOne();
    int peus = valid.spec().peus();
    int wanted =
        valid.concurrency(
            Math.max(StudySpec.USUAL_CONCURRENCY, jvm.cores() / (peus * valid.spec().lpsPerPeu())));
    return Math.min(wanted, jvm.runsThatFit(valid.memory(), peus));
  }

  /**
   * How often the run may restart. On one machine a killed process is usually meant to end, so the
   * spec must ask for recovery, with periodic checkpoints or a limit of its own.
   */
  int restartLimit() {
    boolean periodic = valid.spec().checkpoint().asksForPeriodic();
    return periodic || setsBackoffLimit() ? valid.spec().backoffLimit() : 0;
  }

  /** The spec's own folder for checkpoints, if it names one. */
  Optional<Path> checkpointDirectory() {
    try {
      return Optional.ofNullable(valid.spec().checkpoint().directory())
          .map(path -> Path.of(path).toAbsolutePath());
    } catch (InvalidPathException e) {
      throw refusal("spec.checkpoint.directory", "is not a path: " + e.getReason());
    }
  }

  /** The secrets that the spec's store needs, from the variables that S3's other clients read. */
  public Map<String, String> storeSecrets(Map<String, String> environment) {
    if (valid.spec().checkpoint().s3() == null) {
      return Map.of();
    }
    String keyId = environment.getOrDefault("AWS_ACCESS_KEY_ID", "");
    String key = environment.getOrDefault("AWS_SECRET_ACCESS_KEY", "");
    if (keyId.isBlank() || key.isBlank()) {
      throw refusal(
          "spec.checkpoint.s3",
          "needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY in the environment");
    }
    return Map.of(
        Secret.S3_ACCESS_KEY_ID.variable(), keyId, Secret.S3_SECRET_ACCESS_KEY.variable(), key);
  }

  /** A SimulationRun that means the same from any directory, and under later defaults. */
  ObjectNode standalone() {
    ObjectNode spec = valid.resolved().deepCopy();
    if (!setsBackoffLimit()) {
      spec.remove("backoffLimit");
    }
    checkpointDirectory()
        .ifPresent(
            path -> ((ObjectNode) spec.path("checkpoint")).put("directory", path.toString()));
    ObjectNode document = Envelope.around(valid.name(), spec);
    ObjectNode metadata = document.withObjectProperty("metadata");
    Continuation.annotations(valid)
        .forEach((key, hash) -> metadata.withObjectProperty("annotations").put(key, hash));
    return document;
  }

  InvalidSpecException refusal(String field, String message) {
    return new InvalidSpecException(List.of(document.locate(new Problem(field, message))));
  }

  private boolean setsBackoffLimit() {
    return document.tree().path("spec").hasNonNull("backoffLimit");
  }
}
