package io.maha.api.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.api.common.Settings;
import java.nio.file.Files;
import java.nio.file.Path;

/** A run's files in the data folder. */
public record RunFolder(Path root) {
  public static RunFolder of(Settings settings, String runId) {
    return new RunFolder(settings.data().resolve("runs").resolve(runId));
  }

  /** The document as it was sent. */
  public Path submitted() {
    return root.resolve("submitted");
  }

  /** Laid out as the output folder of {@code maha run}. */
  public Path output() {
    return root.resolve("out");
  }

  /** The folder that has the run's steps: its own, or in a study that of the first run. */
  public Path detailed() {
    Path firstRun = output().resolve("first-run");
    return Files.isDirectory(firstRun) ? firstRun : output();
  }

  public Path logs() {
    return root.resolve("logs");
  }

  /** Where a run on this machine finds its spec and its inputs. */
  public Path inputs() {
    return root.resolve("files");
  }

  public void create(byte[] submitted, ObjectNode admittedSpec) {
    Disk.write(submitted(), submitted);
    Disk.write(admitted(), Json.write(admittedSpec).getBytes(UTF_8));
    Disk.sync(root.resolveSibling(""));
  }

  public ObjectNode admittedSpec() {
    return Json.read(Disk.unchecked(() -> Files.readString(admitted())), ObjectNode.class);
  }

  private Path admitted() {
    return root.resolve("admitted.json");
  }
}
