package io.maha.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFormatsTest {
  private static final String AT_ORIGIN = "$node_(0) set X_ 0~$node_(0) set Y_ 0~";

  @Test
  void aNewDestinationInterruptsAMoveAtThePointReached() {
    Trace trace =
        Samples.trace(
            AT_ORIGIN
                + "$ns_ at 2 \"$node_(0) setdest 100 0 10\"~$ns_ at 5 \"$node_(0) setdest 30 40"
                + " 5\"");

    assertAt(trace, 0, 2, 0, 0);
    assertAt(trace, 0, 4, 20, 0);
    assertAt(trace, 0, 9, 30, 20);
    assertAt(trace, 0, 99, 30, 40);
    assertThat(trace.bounds()).isEqualTo(new Trace.Bounds(0, 13, 0, 100, 0, 40));
  }

  @Test
  void speedZeroStopsInPlace() {
    Trace trace =
        Samples.trace(
            AT_ORIGIN
                + "$ns_ at 0 \"$node_(0) setdest 100 0 10\"~$ns_ at 3 \"$node_(0) setdest 7 7 0\"");

    assertAt(trace, 0, 50, 30, 0);
    assertThat(trace.isPresent(0, 50)).isTrue();
  }

  @Test
  void readsNs2CommandsInAnyOrderAndSpelling() {
    Input input =
        Samples.read(
            """
            set god_ [God instance]
            $ns_ at 10 "\\$node_(12) setdest 5 25 1"
            $god_ set-dist 0 1 2
            $ns_ at 3 "$god_ set-dist 0 1 1"
            $ns at -4 {$node_(12) setdest 5 9 2} ;# before time 0
            # $ns_ at 11 "$node_(12) setdest 0 0 9"
            $node_(12) set Y_ 1; $node_(12) set X_ 5
            $node_(12) set Z_ 0
            $node_(3) set X_ -2
            $node_(3) set Y_ -3
            """);
    Trace trace = ((TraceInput) input).trace();

    assertThat(input.notes()).isEmpty();
    assertThat(trace.name(1)).isEqualTo("12");
    assertThat(trace.bounds().start()).isEqualTo(-4);
    assertAt(trace, 0, 0, -2, -3);
    assertAt(trace, 1, -2, 5, 5);
    assertAt(trace, 1, 12, 5, 11);
  }

  @Test
  void aTimedSetJumpsAndStops() {
    Trace trace =
        Samples.trace(
            AT_ORIGIN + "$ns_ at 0 \"$node_(0) setdest 0 90 1\"~$ns_ at 6 \"$node_(0) set X_ 70\"");

    assertAt(trace, 0, 5, 0, 5);
    assertAt(trace, 0, 6, 70, 6);
    assertAt(trace, 0, 20, 70, 6);
  }

  /** In each, the first node is at (15, -5) at time 5. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          0.0 10.5 0 10 19.5 -10 20 0 0~0 1 1              => bonnmotion => 2
          0 10 0 9 10 20 -10 9 20 0 0 9~0 1 1 1            => bonnmotion => 2
          0 10 0 9 10 20 -10 9 20 0 0 9                    => bonnmotion => 1
          `#3D~0 10 0 0 10 20 -10 0`                       => bonnmotion => 1
          Campus~2~0;10,5;0;10;19,5;-10~~0;1;1;;;          => bonnmotion => 2
          0.0 15.0 -5.0~0.0 2.5 3.5                        => bonnmotion => 2
          0 10 0 50 -50 50~0 p1 10 0~0 p2 1 1~10 p1 20 -10 => one        => 2
          0 10 0 50 -50 50 0 0~10 7 20 -10~0 7 10 0        => one        => 1
          0.0 7 10.5 0.5~10.0 7 19.5 -10.5                 => one        => 1
          time,id,x,y~0,7,10,0~10,7,20,-10                 => one        => 1
          id,time,x,y~7,0,10,0~7,10,20,-10                 => one        => 1
          Node;Kind;Y;X;T~a;bus;0;10;0~a;bus;-10;20;10     => one        => 1
          0 9 0 9 0 9~t id x y v a~0 7 15 -5 0 0           => one        => 1
          t,id,x,y,speed,note~0,a,10,0,1,ok~10,a,20,-10    => one        => 1
          0 10 0 50 -50 50~0 1 15 -5~0 2 0 0~10 2 1 1      => one        => 2
          """)
  void tellsTablesOfWaypointsApartByTheirData(String text, String format, int nodes) {
    TraceInput input = (TraceInput) Samples.read(text);

    assertThat(input.format().word()).isEqualTo(format);
    assertThat(input.trace().nodes()).isEqualTo(nodes);
    assertThat(input.trace().isPresent(0, 5)).isTrue();
    assertAt(input.trace(), 0, 5, 15, -5);
  }

  @Test
  void anExtensionBreaksATie() {
    String text = "0 1 2 3 4 5~0 2 2 3 4 5";

    assertThat(Samples.read(text, ".movements").format()).isEqualTo(Format.BONNMOTION);
    assertThat(Samples.read(text, ".edges").format()).isEqualTo(Format.EDGELIST);
  }

  @Test
  void keepsUnixTimesAndLateNodes() {
    Trace trace =
        Samples.trace("1700000000 0.5 0 1700000010 9 9~1700000004.5 1.5 1 1700000006 2 2");

    assertThat(trace.bounds().start()).isEqualTo(1.7e9);
    assertThat(trace.isPresent(1, 1.7e9 + 4)).isFalse();
    assertThat(trace.isPresent(1, 1.7e9 + 6)).isTrue();
    assertThat(trace.isPresent(1, 1.7e9 + 7)).isFalse();
  }

  @Test
  void aVehicleMissingFromATimeStepIsAbsent() {
    TraceInput input =
        (TraceInput)
            Samples.read(
                """
                <fcd-export>
                <timestep time="0"><vehicle id="a" x="-8" y="1"/></timestep>
                <timestep time="1"><vehicle id="a" x="-4" y="1"/><person id="a" x="0" y="0"/></timestep>
                <timestep time="2"/>
                <timestep time="00:00:03"><vehicle id="a" x="50" y="1"/></timestep>
                </fcd-export>
                """);
    Trace trace = input.trace();

    assertThat(input.facts()).containsEntry("nodes", 2L).containsEntry("emptyTimeSteps", 1L);
    assertAt(trace, 0, 0.5, -6, 1);
    assertThat(trace.isPresent(0, 2)).isFalse();
    assertAt(trace, 0, 2, -4, 1);
    assertThat(trace.isPresent(0, 3)).isTrue();
    assertThat(trace.isPresent(1, 0)).isFalse();
  }

  @Test
  void samplingEverySecondTimeStepIsNoAbsence() {
    String sample =
        "<timestep time='%s'><vehicle id='a' x='%s' y='0'/></timestep><timestep time='%s'/>";
    Trace trace =
        Samples.trace(
            "<fcd-export>"
                + sample.formatted(0, 0, 1)
                + sample.formatted(2, 10, 3)
                + sample.formatted(4, 20, 5)
                + "</fcd-export>");

    assertThat(trace.isPresent(0, 3)).isTrue();
    assertAt(trace, 0, 3, 15, 0);
  }

  @ParameterizedTest
  @CsvSource({"11.1201, true", "19.12, false"})
  void tellsDegreesFromMetresBySpeed(String secondX, boolean geographic) {
    String sample = "<timestep time='%s'><vehicle id='a' x='%s' y='46' speed='8'/></timestep>";
    Trace trace =
        Samples.trace(
            "<fcd-export>%s%s</fcd-export>"
                .formatted(sample.formatted(0, "11.12"), sample.formatted(1, secondX)));

    assertThat(trace.isGeographic()).isEqualTo(geographic);
  }

  private static void assertAt(Trace trace, int node, double time, double x, double y) {
    assertThat(new double[] {trace.x(node, time), trace.y(node, time)}).containsExactly(x, y);
  }
}
