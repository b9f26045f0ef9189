package io.maha.runtime.load;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.core.HazelcastInstance;
import io.maha.control.LoopbackPorts;
import io.maha.runtime.RunFailure;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HazelcastLoadMapTest {
  private static final String HOST = "127.0.0.1";
  private static final int PEUS = 3;
  private static final int LPS_PER_PEU = 2;

  private final List<LoadMap> maps = new ArrayList<>();
  private final List<SharedMap> nodes = new ArrayList<>();
  private int port;

  @BeforeEach
  void choosePort() throws IOException {
    port = LoopbackPorts.one();
  }

  @AfterEach
  void closeMaps() {
    maps.forEach(LoadMap::close);
    nodes.forEach(SharedMap::close);
  }

  private HazelcastSettings settings(int peu, String cluster, int seconds) {
    return new HazelcastSettings(peu, cluster, HOST, port, HOST, Duration.ofSeconds(seconds));
  }

  private LoadMap start(int peu, String cluster, int seconds) {
    nodes.add(SharedMap.start(settings(peu, cluster, seconds)));
    maps.add(HazelcastLoadMap.start(nodes.get(nodes.size() - 1), 0, PEUS, LPS_PER_PEU));
    return maps.get(maps.size() - 1);
  }

  private static CompletableFuture<List<Load>> publish(LoadMap map, int peu, long epoch) {
    for (int lp = (peu + 1) * LPS_PER_PEU - 1; lp >= peu * LPS_PER_PEU; lp--) {
      map.publish(epoch, lp, load(epoch, lp));
    }
    return map.loads(epoch);
  }

  private static Load load(long epoch, int lp) {
    return new Load(100 * epoch + lp, lp / 3.0);
  }

  @Test
  void everyPeuGetsEveryLoadOfEveryEpochWhoeverStartsFirst() throws Exception {
    LoadMap[] byPeu = new LoadMap[PEUS];
    for (int peu = PEUS - 1; peu >= 0; peu--) {
      byPeu[peu] = start(peu, "secret", 120);
    }
    for (long epoch = 7; epoch < 40; epoch++) {
      List<CompletableFuture<List<Load>>> answers = new ArrayList<>();
      for (int peu = 0; peu < PEUS; peu++) {
        assertThat(answers).noneMatch(CompletableFuture::isDone);
        answers.add(publish(byPeu[peu], peu, epoch));
      }
      List<Load> expected = new ArrayList<>();
      for (int lp = 0; lp < PEUS * LPS_PER_PEU; lp++) {
        expected.add(load(epoch, lp));
      }
      for (CompletableFuture<List<Load>> answer : answers) {
        assertThat(answer.get(120, SECONDS)).isEqualTo(expected);
      }
    }
  }

  @Test
  void failsWhenPeuZeroNeverComes() {
    assertThatThrownBy(() -> publish(start(1, "secret", 1), 1, 0).get(60, SECONDS))
        .cause()
        .isInstanceOf(RunFailure.class)
        .hasMessageStartingWith("the load map at " + HOST + ":" + port + " failed");
  }

  @Test
  void namesThePeuThatDoesNotPublish() {
    assertThatThrownBy(() -> publish(start(0, "secret", 1), 0, 0).get(60, SECONDS))
        .hasMessageContaining("PEU 1 did not publish");
  }

  private record Payload(int value) implements Serializable {}

  @Test
  void admitsNoOtherRunAndDeserialisesNoJava() throws Exception {
    HazelcastInstance member = HazelcastNodes.start(settings(0, "secret", 60));
    try {
      assertThatThrownBy(() -> publish(start(1, "other-secret", 1), 1, 0).get(60, SECONDS))
          .hasCauseInstanceOf(RunFailure.class)
          .hasMessageNotContaining("other-secret");
      assertThat(member.getMap(SharedMap.NAME).size()).isZero();

      member.getMap("objects").set(1, new Payload(1));
      assertThatThrownBy(() -> member.getMap("objects").get(1))
          .hasStackTraceContaining("is not allowed");
    } finally {
      member.getLifecycleService().terminate();
    }
  }

  @Test
  void nothingIsSetToCallOut() {
    Config member = HazelcastNodes.member(settings(0, "secret", 1));
    JoinConfig join = member.getNetworkConfig().getJoin();
    assertThat(join.isAutoDetectionEnabled()).isFalse();
    assertThat(join.getMulticastConfig().isEnabled()).isFalse();
    assertThat(member.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
    assertThat(member.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");

    ClientConfig client = HazelcastNodes.client(settings(1, "secret", 1));
    assertThat(client.getNetworkConfig().isAutoDetectionEnabled()).isFalse();
    assertThat(client.getNetworkConfig().getAddresses()).containsExactly(HOST + ":" + port);
  }
}
