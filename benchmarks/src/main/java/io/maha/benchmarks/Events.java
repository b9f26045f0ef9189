package io.maha.benchmarks;

import io.maha.benchmarks.Race.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The speed of event-driven runs. */
record Events(Scenario phold, Race race) {
  /** Names a built {@code models/phold/phold} of ROSS, to be run beside maha. */
  private static final String ROSS = "ROSS_PHOLD";

  private static final int END_TIME = 60_000;

  void againstRoss() throws IOException, InterruptedException {
    String ross = System.getenv(ROSS);
    if (ross == null) {
      System.out.println("Set " + ROSS + " to compare with ROSS.");
    }
    for (Ross.Mode mode : Ross.Mode.values()) {
      String name = mode.name().toLowerCase(Locale.ROOT);
      List<Contender> contenders = new ArrayList<>();
      if (ross != null) {
        contenders.add(
            new Contender("ROSS, " + name, () -> new Ross(Path.of(ross)).run(mode, END_TIME)));
      }
      Scenario ours =
          phold.set(
              "endTime=" + END_TIME,
              "lpsPerPeu=" + mode.lps,
              "synchronization=" + (mode.lps == 1 ? "null" : name));
      contenders.add(new Contender("maha, " + name, ours::run));
      race.run(contenders.toArray(Contender[]::new));
      System.out.println();
    }
  }
}
