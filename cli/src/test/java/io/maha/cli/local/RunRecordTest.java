package io.maha.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunRecordTest {
  private static final String VERSION_ONE =
      """
      {"formatVersion": 1, "id": "00112233aabbccdd", "attempts": 3, "restarts": 1, "seconds": 12.5}
      """;

  @TempDir Path folder;

  private RunRecord read(String json) throws IOException {
    return RunRecord.read(Files.writeString(folder.resolve("run.json"), json));
  }

  @Test
  void readsVersionOneAndWhatItWrites() throws IOException {
    RunRecord record = new RunRecord("00112233aabbccdd", 3, 1, 12.5);
    assertThat(read(VERSION_ONE)).isEqualTo(record);
    assertThat(read(record.toJson().toString())).isEqualTo(record);
  }

  @Test
  void refusesALaterVersionAndAnIdThatIsAPath() {
    assertThatThrownBy(() -> read(VERSION_ONE.replace("Version\": 1", "Version\": 2")))
        .hasMessageContaining("later version");
    assertThatThrownBy(() -> read(VERSION_ONE.replace("001", "../")))
        .hasMessageContaining("not the record of a run");
  }
}
