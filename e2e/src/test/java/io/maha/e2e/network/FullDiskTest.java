package io.maha.e2e.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command on a file system that really fills, mounted in a namespace of the test's own. */
class FullDiskTest {
  private static final int DISK_BYTES = 4 << 20;

  /** Room for the folder's small files, and not for a checkpoint or many rows. */
  private static final int SPARE_BYTES = 24 << 10;

  private static final String FULL = "No space left on device";

  @TempDir Path folder;
  private Namespace machine;
  private Path disk;
  private String spec;

  @BeforeEach
  void mountASmallDisk() throws Exception {
    disk = Files.createDirectory(folder.resolve("disk"));
    machine = new Namespace();
    machine.run("mount", "-t", "tmpfs", "-o", "size=" + DISK_BYTES, "small", disk.toString());
    String yaml =
        """
        spec:
          model:
            name: manet
            parameters: {entities: 1000, side: 3200}
          steps: 120
          lpsPerPeu: 2
          checkpoint: {everySteps: 50}
        """;
    spec = Files.writeString(folder.resolve("spec.yaml"), yaml).toString();
  }

  @AfterEach
  void unmountIt() {
    machine.close();
  }

  @Test
  void checkpointsThatDoNotFitAreWarningsAndTheCommittedOnesStay() throws Exception {
    Path out = folder.resolve("out");
    maha(spec, "--out=" + out, "--set=checkpoint.directory=" + disk).digest();
    fill();
    List<Path> committed = files();

    LocalCommand onFullDisk = maha("--resume=" + out, "--set=steps=220", "--set=peus=2");
    assertThat(onFullDisk.errors()).contains("checkpoint of step 150 was not saved", FULL);
    assertThat(onFullDisk.digest()).isEqualTo(undisturbedDigest(220));
    assertThat(files()).isEqualTo(committed);

    LocalCommand again = maha("--resume=" + out, "--set=steps=130", "--set=peus=1");
    assertThat(again.errors()).contains("Resuming from step 100").doesNotContain("damaged");
    assertThat(again.digest()).isEqualTo(undisturbedDigest(130));
  }

  @Test
  void rowsThatDoNotFitEndTheRunWithTheCauseAndItResumesOnceThereIsRoom() throws Exception {
    Path out = disk.resolve("out");
    maha(spec, "--out=" + out).digest();
    Path filler = fill();

    LocalCommand onFullDisk = maha("--resume=" + out, "--set=steps=1500", "--set=backoffLimit=0");
    assertThat(onFullDisk.exitCode()).isEqualTo(1);
    assertThat(onFullDisk.errors())
        .containsPattern("error: cannot write .*(steps|map).csv: " + FULL)
        .doesNotContain("\tat ");

    Files.delete(filler);
    LocalCommand withRoom = maha("--resume=" + out);
    assertThat(withRoom.errors()).contains("Resuming from step 100");
    assertThat(withRoom.digest()).isEqualTo(undisturbedDigest(1500));
    assertThat(Files.readAllLines(machine.outside(out.resolve("steps.csv")))).hasSize(1501);
  }

  private LocalCommand maha(String... arguments) throws Exception {
    return LocalCommand.run(machine, folder, arguments);
  }

  private String undisturbedDigest(int steps) throws Exception {
    return maha(spec, "--out=" + folder.resolve("reference"), "--set=steps=" + steps).digest();
  }

  private Path fill() throws IOException {
    Path filler = machine.outside(disk.resolve("filler"));
    assertThatIOException()
        .isThrownBy(() -> Files.write(filler, new byte[DISK_BYTES]))
        .withMessageContaining(FULL);
    try (RandomAccessFile file = new RandomAccessFile(filler.toFile(), "rw")) {
      file.setLength(file.length() - SPARE_BYTES);
    }
    return filler;
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(machine.outside(disk))) {
      return files.sorted().toList();
    }
  }
}
