package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.runtime.Traffic;
import io.maha.runtime.peu.RunProgress;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.SpecValidator;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  /** Ten steps a second, for seven seconds, from a checkpoint of step 1,000. */
  private Progress follow(boolean interactive) {
    Progress progress = new Progress(new PrintWriter(err), interactive, () -> nanos);
    progress.begin(
        SpecValidator.installed()
            .validate(SpecReader.value("{model: {name: manet}, steps: 2000}")));
    for (long step = 1000; step <= 1070; step++, nanos += 100_000_000) {
      progress.progressed(
          new RunProgress(
              true,
              1000,
              step,
              1,
              new Traffic(3, 1, 1234, 0, 0),
              OptionalLong.empty(),
              List.of(),
              0));
    }
    return progress;
  }

  @Test
  void aLogGetsAPlainLineEveryFiveSeconds() {
    follow(false);
    assertThat(err.toString().lines().skip(1))
        .containsExactly(
            "step 1,010/2,000  LCR 0.750  migrations 1,234  1 min 39 s left",
            "step 1,060/2,000  LCR 0.750  migrations 1,234  1 min 34 s left");
  }

  @Test
  void aTerminalGetsOneLineThatANoticeErases() {
    follow(true).notice("a \u001b[2Jwarning");
    assertThat(err.toString())
        .contains("step 1,070/2,000")
        .endsWith("\r\u001b[Ka  [2Jwarning" + System.lineSeparator());
    assertThat(err.toString().chars().filter(character -> character == '\n')).hasSize(2);
  }
}
