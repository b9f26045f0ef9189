package io.maha.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.maha.heuristics.placement.Placement;
import io.maha.inputs.GraphInput;
import io.maha.inputs.Input;
import io.maha.inputs.Inputs;
import io.maha.model.Graph;
import io.maha.model.Trace;
import io.maha.runtime.Outcome;
import io.maha.runtime.engine.TestRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Other people's files, in {@code $MAHA_SHARED/data} or in {@code shared/data} beside the checkout.
 */
class RealDataTest {
  private static final Path DATA =
      Path.of(Objects.requireNonNullElse(System.getenv("MAHA_SHARED"), "../../shared"), "data");

  /** From {@code gpmetis 4elt.graph 8}, of METIS 5.1.0. */
  private static final int GPMETIS_CUT = 624;

  /** Where SOURCES.tsv gives each of our facts. */
  private static final Map<String, String> FACTS =
      Map.ofEntries(
          Map.entry("nodes", "nodes="),
          Map.entry("edges", "undirected_simple_edges="),
          Map.entry("largestComponent", "largest_component="),
          Map.entry("components", "components="),
          Map.entry("isolatedNodes", "isolated="),
          Map.entry("edgeRecords", "edge_records="),
          Map.entry("selfLoops", "self_loop_records="),
          Map.entry("repeatedEdges", "repeated_or_reverse_records="),
          Map.entry("repeatedLabels", "repeated_labels="),
          Map.entry("startTime", "t="),
          Map.entry("endTime", "t=\\S+\\.\\."),
          Map.entry("minX", "x="),
          Map.entry("maxX", "x=\\S+\\.\\."),
          Map.entry("minY", "y="),
          Map.entry("maxY", "y=\\S+\\.\\."),
          Map.entry("waypoints", "samples="),
          Map.entry("nodesStartingLate", "start_late="),
          Map.entry("nodesEndingEarly", "end_early="),
          Map.entry("timeSteps", "timesteps="),
          Map.entry("setdests", "setdest="),
          Map.entry("firstSetdest", "setdest_t="),
          Map.entry("lastSetdest", "setdest_t=\\S+\\.\\."));

  @BeforeAll
  static void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), DATA + " is not there");
  }

  @TestFactory
  Stream<DynamicTest> eachFileGivesItsCountsAndDrivesARun() throws IOException {
    return Files.readAllLines(DATA.resolve("SOURCES.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .filter(row -> !row[1].equals("bonnmotion-params"))
        .map(
            row ->
                DynamicTest.dynamicTest(row[0], () -> check(DATA.resolve(row[0]), row[1], row[6])));
  }

  private static void check(Path file, String format, String facts) {
    Input input = Inputs.read(file);

    assertThat(input.format().word()).isEqualTo(format);
    Map<String, Object> ours = input.facts();
    FACTS.forEach(
        (name, prefix) -> {
          Matcher stated = Pattern.compile("\\b" + prefix + "(-?\\d+(\\.\\d+)?)").matcher(facts);
          if (stated.find()) {
            assertThat(((Number) ours.get(name)).doubleValue())
                .as(name)
                .isCloseTo(Double.parseDouble(stated.group(1)), within(1e-5));
          }
        });
    if (input instanceof GraphInput graph) {
      GossipTest.assertFloods(graph.graph(), 0);
    } else {
      Trace trace = Inputs.trace(file);
      double seconds = Math.ceil((trace.bounds().end() - trace.bounds().start()) / 100);
      Outcome.Complete result = Runs.run(TracedManetTest.manet(trace, 77, seconds), 100);
      TracedManetTest.assertContacts(result, trace, 77, seconds);
    }
  }

  @Test
  void aTraceAndItsTwinGiveTheSamePositions() {
    Trace original = Inputs.trace(DATA.resolve("bonnmotion/rwp_10.movements.gz"));
    Trace shifted = Inputs.trace(DATA.resolve("ns2/rwp_10.ns_movements"));

    for (int node = 0; node < 10; node++) {
      for (int time = 0; time <= 600; time++) {
        assertThat(shifted.x(node, time) - 10).isCloseTo(original.x(node, time), within(1e-9));
        assertThat(shifted.y(node, time) - 10).isCloseTo(original.y(node, time), within(1e-9));
      }
    }
  }

  /** When each entity sends once to each neighbour, a cut edge is two remote interactions. */
  @Test
  void graphPlacementCutsAboutAsFewEdgesAsMetis() {
    Graph mesh = Inputs.graph(DATA.resolve("metis/4elt.graph"));

    Outcome.Complete result =
        TestRun.of(() -> new Chatter(mesh, Chatter.Pattern.ALL_NEIGHBOURS))
            .lps(8)
            .placement(Placement.GRAPH)
            .steps(2)
            .complete();

    assertThat(result.traffic().local() + result.traffic().remote()).isEqualTo(2 * mesh.edges());
    assertThat(result.traffic().remote() / 2.0).isLessThanOrEqualTo(1.3 * GPMETIS_CUT);
    assertThat(result.maxLoad()).isLessThanOrEqualTo(1.03);
  }
}
