package io.maha.runtime.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.runtime.events.Channels.Times;
import org.junit.jupiter.api.Test;

class CutsTest {
  private final Cuts cuts = new Cuts(0, 3);

  @Test
  void aCutIsTheLeastOfOneReportFromEachLp() {
    cuts.add(1, new Times(4, 9));
    assertThat(cuts.hasOwnReport()).isFalse();
    cuts.add(0, new Times(5, 7));
    assertThat(cuts.hasOwnReport()).isTrue();
    assertThat(cuts.take()).isNull();

    cuts.add(2, new Times(6, 8));

    assertThat(cuts.take()).isEqualTo(new Times(4, 7));
    assertThat(cuts.hasOwnReport()).isFalse();
  }

  @Test
  void theReportOfAnLpThatIsACutAheadWaitsForThatCut() {
    cuts.add(0, new Times(5, 5));
    cuts.add(1, new Times(5, 5));
    cuts.add(1, new Times(6, 6));
    assertThat(cuts.take()).isNull();
    cuts.add(2, new Times(5, 5));
    assertThat(cuts.take()).isEqualTo(new Times(5, 5));

    cuts.add(0, new Times(7, 7));
    cuts.add(2, new Times(8, 8));

    assertThat(cuts.take()).isEqualTo(new Times(6, 6));
  }
}
