package io.maha.cli;

import io.maha.cli.local.ChildJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Class-data sharing for the tests' commands, which start PEUs by the dozen. The command records
 * the archive itself, as it does under the launch script.
 */
final class SharedClasses {
  private static List<String> options;

  private SharedClasses() {}

  /** For any JVM whose class path starts with the packaged command. */
  static List<String> options(Path scratch) throws Exception {
    if (options == null) {
      Path archive = Workspace.JAR.resolveSibling("classes-for-tests.jsa");
      Files.deleteIfExists(archive);
      recordTo(archive, scratch);
      options = List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off");
    }
    return options;
  }

  private static void recordTo(Path archive, Path scratch) throws Exception {
    // Not the workspace's usual command: a folder on the class path cannot be archived.
    ProcessBuilder command =
        new ProcessBuilder(
            ChildJvm.java(),
            "-XX:TieredStopAtLevel=1",
            "-Dmaha.peuClasses=" + archive,
            "-jar",
            Workspace.JAR.toString(),
            "run",
            Workspace.EXAMPLE,
            "--set=steps=1",
            "--set=peus=2",
            "--out=out");
    try (Workspace recording = new Workspace(Files.createDirectory(scratch.resolve("recording")))) {
      recording.start(command).exits(0);
    }
  }
}
