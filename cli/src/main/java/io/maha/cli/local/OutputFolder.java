package io.maha.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.report.Report;
import io.maha.report.StepSeries;
import io.maha.runtime.output.FirstRun;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.output.RunFiles;
import io.maha.runtime.output.StudyTables;
import io.maha.runtime.store.DirectoryStore;
import io.maha.runtime.store.DurableFiles;
import io.maha.runtime.store.FileFaults;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A run's files. One command at a time holds the folder, and none overwrites another run's. */
public final class OutputFolder implements AutoCloseable {
  private static final String STEPS = StepSeries.FILE;
  private static final String CHECKPOINTS = "checkpoints";
  private static final String SPEC = "spec.json";
  private static final String RECORD = "run.json";
  private static final String LOCK = ".lock";
  private static final int MAX_NAME_LENGTH = 100;

  /** The record comes last, so that a move which is cut short is taken up again. */
  private static final List<String> FILES =
      List.of(
          Report.RESULT,
          STEPS,
          RunFiles.MAP,
          RunFiles.SNAPSHOTS,
          Report.FILE,
          StudyTables.RUNS,
          StudyTables.SUMMARY,
          FirstRun.FOLDER,
          CHECKPOINTS,
          SPEC,
          RECORD);

  private final Path directory;
  private final FileChannel lock;
  private RunRecord record = RunRecord.fresh();
  private boolean resumed;

  private OutputFolder(Path directory) throws IOException {
    this.directory = directory;
    // The system drops the lock with the process, so a crash leaves none behind.
    lock = FileChannel.open(directory.resolve(LOCK), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw refusal(directory, "is in use by another maha command");
    }
  }

  /** A new folder, named for the run and numbered after the others of that name. */
  public static OutputFolder numbered(Path parent, String name) {
    try {
      DurableFiles.createDirectories(parent);
      return new OutputFolder(
          createNumbered(parent, name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH))));
    } catch (IOException e) {
      throw refusal(
          parent, "cannot be written: " + FileFaults.cause(e) + "; choose a folder with --out");
    }
  }

  /** The folder that the user chose. An earlier run in it moves to a subfolder. */
  public static OutputFolder at(Path directory, Consumer<String> notices) {
    try {
      DurableFiles.createDirectories(directory);
      Optional<String> taken =
          FILES.stream().filter(name -> exists(directory.resolve(name))).findFirst();
      if (taken.isPresent()
          && !exists(directory.resolve(LOCK))
          && !exists(directory.resolve(RECORD))) {
        throw refusal(
            directory, "has a " + taken.get() + " that maha did not write; choose another folder");
      }
      OutputFolder folder = new OutputFolder(directory);
      if (FILES.stream().anyMatch(name -> exists(directory.resolve(name)))) {
        notices.accept("Moved the folder's earlier run to " + folder.moveAside());
      }
      return folder;
    } catch (IOException e) {
      throw refusal(directory, "cannot be written: " + FileFaults.cause(e));
    }
  }

  static boolean hasRun(Path directory) {
    return exists(directory.resolve(RECORD));
  }

  /** The folder of a run that has been started before. */
  public static OutputFolder resume(Path directory) {
    if (!hasRun(directory)) {
      throw refusal(directory, "has no " + RECORD + ", so it is not the output folder of a run");
    }
    try {
      OutputFolder folder = new OutputFolder(directory);
      folder.record = RunRecord.read(directory.resolve(RECORD));
      folder.resumed = true;
      new DirectoryStore(directory).discardUnfinished();
      return folder;
    } catch (IOException e) {
      throw refusal(directory, "cannot be written: " + FileFaults.cause(e));
    }
  }

  public Path directory() {
    return directory;
  }

  public Path spec() {
    return directory.resolve(SPEC);
  }

  /**
   * The result that the folder already holds for this run, if it does. A study is always gone
   * through again, which costs little once its runs are finished.
   *
   * @throws InvalidSpecException if the run cannot continue the one in the folder
   */
  public Optional<String> resultOf(LocalRun run) {
    Continuation.check(SpecReader.read(spec()).tree(), run, directory);
    Path file = directory.resolve(Report.RESULT);
    try {
      if (run.valid().isStudy() || !exists(file)) {
        return Optional.empty();
      }
      JsonNode result = ResultFiles.read(file);

      boolean same =
          !result.has("study") && result.at("/spec/steps").asLong() == run.valid().steps();
      return same ? Optional.of(Files.readString(file)) : Optional.empty();
    } catch (IOException e) {
      throw new RunFailedException("read " + file, e);
    }
  }

  /** Makes this the spec that PEUs and later commands read. */
  public void adopt(LocalRun run) {
    write(SPEC, JsonText.of(run.standalone()));
  }

  public void saveResult(String json) {
    write(Report.RESULT, json);
  }

  boolean isResumed() {
    return resumed;
  }

  RunRecord record() {
    return record;
  }

  void save(RunRecord updated) {
    record = updated;
    write(RECORD, JsonText.of(updated.toJson()));
  }

  Path stepsCsv() {
    return directory.resolve(STEPS);
  }

  Path checkpoints() {
    return directory.resolve(CHECKPOINTS);
  }

  /** For users' classes on their way to child processes. */
  Path compiled() {
    return directory.resolve(".compiled");
  }

  Path terminationMessage(int attempt, int peu) {
    return directory.resolve(".ended-" + attempt + "-" + peu);
  }

  void deleteTerminationMessages() throws IOException {
    try (DirectoryStream<Path> messages = Files.newDirectoryStream(directory, ".ended-*-*")) {
      for (Path message : messages) {
        Files.deleteIfExists(message);
      }
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new RunFailedException("unlock " + directory, e);
    }
  }

  private Path moveAside() throws IOException {
    Path earlier = createNumbered(directory, "earlier");
    for (String name : FILES) {
      if (exists(directory.resolve(name))) {
        Files.move(directory.resolve(name), earlier.resolve(name));
      }
    }
    return earlier;
  }

  private void write(String name, String text) {
    try {
      DurableFiles.write(directory.resolve(name), out -> out.write(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new RunFailedException("write " + directory.resolve(name), e);
    }
  }

  private static Path createNumbered(Path parent, String name) throws IOException {
    String prefix = name + "-";
    int highest = 0;
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent)) {
      for (Path sibling : siblings) {
        String other = sibling.getFileName().toString();
        if (other.startsWith(prefix) && other.substring(prefix.length()).matches("[0-9]{1,9}")) {
          highest = Math.max(highest, Integer.parseInt(other.substring(prefix.length())));
        }
      }
    }
    while (true) {
      try {
        return Files.createDirectory(parent.resolve(prefix + ++highest));
      } catch (FileAlreadyExistsException e) {
        // Another command has just taken the number.
      }
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  private static InvalidSpecException refusal(Path directory, String reason) {
    return new InvalidSpecException(directory.toString(), "", reason);
  }
}
