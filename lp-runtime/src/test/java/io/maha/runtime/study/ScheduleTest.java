package io.maha.runtime.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.spec.StudySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  /** Within 10% for the first time after 4 values (0.084), and no longer after 5. */
  private static final double[] SETTLING = {100, 110, 105, 97, 500, 100, 100, 100};

  private static final StudySpec.Precision TENTH = new StudySpec.Precision("lcr", 0.1, 2);

  private static FinishedRun run(long seed, double lcr) {
    return new FinishedRun(seed, "", JsonNodeFactory.instance.objectNode().put("lcr", lcr));
  }

  @Test
  void countsTheSamePrefixInWhateverOrderRunsFinish() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, 2 * SETTLING.length).boxed().toList());
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Collections.shuffle(order, random);
      Schedule schedule = new Schedule(2, SETTLING.length, TENTH);
      for (int run : order) {
        int replication = schedule.replicationOf(run);
        schedule.finish(
            run,
            run(replication, schedule.pointOf(run) == 0 ? SETTLING[replication] : replication));
      }
      assertThat(schedule.counted(0)).map(FinishedRun::seed).containsExactly(0L, 1L, 2L, 3L);
      assertThat(schedule.isPrecise(0)).isTrue();
      assertThat(schedule.counted(1)).hasSize(SETTLING.length);
      assertThat(schedule.isPrecise(1)).isFalse();
    }
  }

  @Test
  void handsOutNeitherFinishedRunsNorThoseOfAPrecisePoint() {
    Schedule schedule = new Schedule(2, 3, TENTH);
    schedule.finish(0, run(0, 7));
    schedule.finish(2, run(1, 7));
    schedule.finish(3, run(1, 7));
    assertThat(List.of(schedule.take(), schedule.take(), schedule.take()))
        .containsExactly(OptionalInt.of(1), OptionalInt.of(5), OptionalInt.empty());
  }

  @Test
  void refusesAMeasureThatRunsDoNotHave() {
    Schedule schedule = new Schedule(1, 3, new StudySpec.Precision("lrc", 0.1, 2));
    assertThatThrownBy(() -> schedule.finish(0, run(0, 1)))
        .hasMessage("spec.study.precision.measure: must be one of lcr");
  }
}
