package io.maha.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminationMessageTest {
  @Test
  void readsVersionOne() {
    PeuStatus status =
        TerminationMessage.parse(
                """
                # maha-peu 1
                attempt: 2
                phase: STOPPED
                progress { step: 40 }
                checkpoint_step: 40
                added_later: 1
                """)
            .orElseThrow();
    assertThat(status.getCheckpointStep()).isEqualTo(40);
    assertThat(PeuEnding.exitCode(status)).isEqualTo(75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "\"", "\\", "é", "😀"})
  void keepsTheStartOfALongFailureWithinKubernetesLimit(String character) {
    Failure failure =
        Failure.newBuilder().setKind(Failure.Kind.MODEL).setMessage(character.repeat(9000)).build();
    String text =
        TerminationMessage.format(
            PeuStatus.newBuilder().setPhase(Phase.FAILED).setFailure(failure).build());

    assertThat(text.getBytes(UTF_8)).hasSizeLessThan(4096);
    Failure read = TerminationMessage.parse(text).orElseThrow().getFailure();
    assertThat(read.getKind()).isEqualTo(Failure.Kind.MODEL);
    assertThat(read.getMessage()).startsWith(character.repeat(800));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Killed", "# maha-peu 1\n", "# maha-peu 1\nphase: FAI"})
  void ignoresAnythingElse(String text) {
    assertThat(TerminationMessage.parse(text)).isEmpty();
  }
}
