package io.maha.spec.validation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.heuristics.Heuristic;
import io.maha.model.World;
import io.maha.spec.RunSpec;
import io.maha.spec.StudySpec;
import io.maha.spec.code.CodeFile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A spec that the validator has passed. For a study, the model, the heuristic and the world are
 * those of its first point. So are the steps and the synchronization where its points differ in
 * them, which {@code resolved} then leaves out.
 *
 * @param name the document's {@code metadata.name}, or else the model's name
 * @param spec with every default, the model's parameters included, and with absolute paths
 * @param resolved the same, as JSON
 * @param heuristicCode the spec's {@code migration.file}
 * @param memory for one run; in a study, for the largest
 * @param points a study's, or none for a lone run
 */
public record ValidRun(
    String name,
    RunSpec spec,
    ObjectNode resolved,
    ConfiguredModel model,
    Heuristic heuristic,
    Optional<CodeFile> heuristicCode,
    World world,
    MemoryEstimate memory,
    List<Point> points) {

  /**
   * One combination of a sweep's values.
   *
   * @param settings by path
   * @param first its first replication, as a lone run
   */
  public record Point(ObjectNode settings, ValidRun first) {
    /** The lone run of a replication, counted from 0. */
    public ValidRun replica(int replication) {
      ObjectNode seeded = first.resolved.deepCopy().put("seed", first.spec.seed() + replication);
      return first.with(seeded, seeded, first.memory, List.of());
    }
  }

  /** The size of the first population. */
  public long entities() {
    return world.entities();
  }

  /** As the spec gives them, or as the validator chose them for an event-driven run. */
  public long steps() {
    return Objects.requireNonNull(spec.steps());
  }

  public boolean isStudy() {
    return !points.isEmpty();
  }

  /** The most runs that the spec asks for. */
  public int runs() {
    return isStudy() ? points.size() * spec.replications() : 1;
  }

  /** The steps of all those runs. */
  public long totalSteps() {
    return isStudy()
        ? (long)
            (points.stream().mapToDouble(point -> (double) point.first.steps()).sum()
                * spec.replications())
        : steps();
  }

  /** The most runs at a time, given how many that is if the spec does not say. */
  public int concurrency(int usual) {
    return Math.min(
        Math.min(runs(), StudySpec.MAX_CONCURRENCY),
        Objects.requireNonNullElse(spec.study().concurrency(), usual));
  }

  /** The users' files that hold the model and the heuristic. */
  public List<CodeFile> code() {
    return Stream.concat(model.code().stream(), heuristicCode.stream()).toList();
  }

  static ValidRun study(ObjectNode resolved, MemoryEstimate memory, List<Point> points) {
    ValidRun first = points.get(0).first;
    return first.with(first.resolved.deepCopy().setAll(resolved), resolved, memory, points);
  }

  private ValidRun with(
      ObjectNode newSpec, ObjectNode newResolved, MemoryEstimate newMemory, List<Point> newPoints) {
    return new ValidRun(
        name,
        RecordBinder.bind(newSpec, RunSpec.class),
        newResolved,
        model,
        heuristic,
        heuristicCode,
        world,
        newMemory,
        newPoints);
  }
}
