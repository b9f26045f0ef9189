package io.maha.runtime.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.runtime.Snapshot;
import io.maha.runtime.store.DurableFiles;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** All entities with their fields, in one file for each step, since their classes may change. */
final class SnapshotFiles {
  private final Path folder;
  private final long everySteps;
  private final long lastStep;

  SnapshotFiles(Path folder, long everySteps, long lastStep) {
    this.folder = folder;
    this.everySteps = everySteps;
    this.lastStep = lastStep;
  }

  /** Deletes the files of later steps, which belong to work that was lost. */
  void continueAfter(long step) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (DurableFiles.isUnfinished(file)
            || (name.matches("step-\\d{9,18}\\.csv")
                && Long.parseLong(name.replaceAll("\\D", "")) > step)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw WriteFailure.of(folder, e);
    }
  }

  boolean wants(long step) {
    return everySteps > 0 && (step % everySteps == 0 || step == lastStep);
  }

  void add(Snapshot snapshot) {
    Path file = folder.resolve(String.format(Locale.ROOT, "step-%09d.csv", snapshot.step()));
    try {
      DurableFiles.createDirectories(folder);
      DurableFiles.write(file, out -> write(snapshot, new OutputStreamWriter(out, UTF_8)));
    } catch (IOException e) {
      throw WriteFailure.of(file, e);
    }
  }

  private static void write(Snapshot snapshot, Writer out) throws IOException {
    Set<String> fields = new TreeSet<>();
    snapshot.entities().forEach(entity -> fields.addAll(entity.fields().keySet()));
    out.write("step,id,type,lp,x,y");
    for (String field : fields) {
      out.write("," + Csv.header("fields." + field));
    }
    out.write('\n');
    for (Snapshot.Entry entity : snapshot.entities()) {
      StringBuilder row =
          new StringBuilder().append(snapshot.step()).append(',').append(entity.id());
      row.append(',').append(Csv.text(entity.type())).append(',').append(entity.lp());
      row.append(',').append(entity.x()).append(',').append(entity.y());
      for (String field : fields) {
        String value = entity.fields().get(field);
        row.append(',').append(value == null ? "" : Csv.scalar(value));
      }
      out.append(row.append('\n'));
    }
    out.flush();
  }
}
