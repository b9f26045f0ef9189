package io.maha.runtime.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.store.BlobStore;
import io.maha.spec.code.CodeFile;
import io.maha.spec.code.Sha256;
import io.maha.spec.validation.ValidRun;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A study's part of the checkpoint store: the result of each finished run, and the checkpoints of
 * those under way. Blobs are named for all that decides a run, so none is taken for another's.
 */
public final class RunArchive {
  private static final String RESULT = "result.json";
  private static final List<String> DECISIVE =
      List.of(
          "steps",
          "endTime",
          "synchronization",
          "seed",
          "placement",
          "migration",
          "proximity",
          "cellSize",
          "reuseDistances",
          "study");

  /** The blobs of one run, as a store of their own. */
  private record Section(BlobStore store, String prefix) implements BlobStore {
    @Override
    public void put(String name, Content content) throws IOException {
      store.put(prefix + name, content);
    }

    @Override
    public InputStream open(String name) throws IOException {
      return store.open(prefix + name);
    }

    @Override
    public List<String> list() throws IOException {
      return store.list().stream()
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .toList();
    }

    @Override
    public void delete(String name) throws IOException {
      store.delete(prefix + name);
    }
  }

  private final BlobStore store;
  private final List<ValidRun.Point> points;
  private final Consumer<String> warnings;

  public RunArchive(BlobStore store, List<ValidRun.Point> points, Consumer<String> warnings) {
    this.store = store;
    this.points = points;
    this.warnings = warnings;
  }

  /** Where one run keeps its checkpoints. */
  public BlobStore sectionOf(int point, int replication) {
    return new Section(store, prefix(point, replication));
  }

  /** Tells a schedule of the runs that earlier attempts have finished. */
  public void restore(Schedule schedule, int runs) {
    Set<String> blobs;
    try {
      blobs = new HashSet<>(store.list());
    } catch (IOException e) {
      warnings.accept("no finished runs can be found: " + e.getMessage());
      return;
    }
    for (int run = 0; run < runs && !blobs.isEmpty(); run++) {
      String name = prefix(schedule.pointOf(run), schedule.replicationOf(run)) + RESULT;
      if (blobs.remove(name)) {
        try (InputStream in = store.open(name)) {
          schedule.finish(run, FinishedRun.of(JsonText.parseResult(in)));
        } catch (IOException e) {
          warnings.accept(name + " cannot be read, so its run is made again: " + e.getMessage());
        }
      }
    }
  }

  /** Keeps a run's result in place of its checkpoints. */
  public void keep(int point, int replication, String result, boolean hasCheckpoints) {
    BlobStore section = sectionOf(point, replication);
    try {
      section.put(RESULT, out -> out.write(result.getBytes(UTF_8)));
      for (String name : hasCheckpoints ? section.list() : List.<String>of()) {
        if (!name.equals(RESULT)) {
          section.delete(name);
        }
      }
    } catch (IOException e) {
      warnings.accept(
          "a finished run may have to be made again after a restart: " + e.getMessage());
    }
  }

  /**
   * Part of the stored format. The layout counts only where it is swept, so that a study can be
   * rescaled.
   */
  private String prefix(int point, int replication) {
    ValidRun first = points.get(point).first();
    ObjectNode spec = first.resolved().deepCopy();
    // In a fixed order, since the validator appends what it derives. Within a section, it has put
    // the fields in the order of their record.
    ObjectNode decisive = spec.objectNode();
    DECISIVE.stream().filter(spec::has).forEach(field -> decisive.set(field, spec.get(field)));
    decisive
        .withObjectProperty("migration")
        .put("file", first.heuristicCode().map(CodeFile::sha256).orElse(""));
    decisive.setAll(points.get(point).settings().deepCopy().retain("peus", "lpsPerPeu"));
    String hash = Sha256.of(first.model().experiment() + JsonText.of(decisive));
    return "run-" + hash.substring(0, 24) + "-" + replication + ".";
  }
}
