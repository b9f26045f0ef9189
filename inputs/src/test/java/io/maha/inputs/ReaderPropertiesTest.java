package io.maha.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.maha.model.Graph;
import io.maha.model.Trace;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random graphs and paths, written in each format and saved in many ways, come back the same. */
class ReaderPropertiesTest {
  private static final List<Format> GRAPHS =
      List.of(Format.EDGELIST, Format.MTX, Format.METIS, Format.GML, Format.GRAPHML);
  private static final List<Format> TRACES =
      List.of(Format.NS2, Format.BONNMOTION, Format.ONE, Format.FCD);
  private static final int WAYPOINTS = 5;
  private static final int SECONDS_APART = 10;

  private record Edge(int a, int b) {}

  private record Point(double x, double y) {}

  @Property(seed = "1", tries = 150)
  void aGraphComesBackFromEachFormat(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 12 + random.nextInt(20);
    List<Edge> edges = randomEdges(vertices, random);
    Format format = pick(GRAPHS, random);

    GraphInput input =
        (GraphInput) Samples.read(save(write(format, vertices, edges, random), random), "");

    Set<String> expected = new TreeSet<>();
    edges.stream()
        .filter(e -> e.a != e.b)
        .forEach(e -> expected.add(Samples.edge("" + e.a, "" + e.b)));
    Graph graph = input.graph();
    assertThat(input.format()).isEqualTo(format);
    assertThat(Samples.edges(graph)).isEqualTo(expected);
    assertThat(graph.edges()).isEqualTo(expected.size());
    assertThat(graph.vertices()).isEqualTo(vertices);
  }

  @Property(seed = "2", tries = 150)
  void pathsComeBackFromEachFormat(@ForAll long seed) {
    Random random = new Random(seed);
    Point[][] paths = randomPaths(random);
    Format format = pick(TRACES, random);

    TraceInput input = (TraceInput) Samples.read(save(write(format, paths, random), random), "");

    Trace trace = input.trace();
    assertThat(input.format()).isEqualTo(format);
    assertThat(trace.nodes()).isEqualTo(paths.length);
    for (int node = 0; node < paths.length; node++) {
      int leg = random.nextInt(WAYPOINTS - 1);
      double part = random.nextDouble();
      double time = (leg + part) * SECONDS_APART;
      Point from = paths[node][leg];
      Point to = paths[node][leg + 1];
      assertThat(trace.x(node, time)).isCloseTo(from.x + part * (to.x - from.x), within(1e-9));
      assertThat(trace.y(node, time)).isCloseTo(from.y + part * (to.y - from.y), within(1e-9));
    }
  }

  @Property(seed = "3", tries = 400)
  void aDamagedFileIsReadOrRefusedButCrashesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        random.nextBoolean()
            ? write(pick(GRAPHS, random), 6, randomEdges(6, random), random)
            : write(pick(TRACES, random), randomPaths(random), random);
    StringBuilder damaged = new StringBuilder(text);
    List<String> noise =
        List.of("", "\n", " ", "\"", "-", "#", ",", "]", "<", "x", "99999999999", "e9");
    for (int edit = random.nextInt(4); edit >= 0; edit--) {
      int at = random.nextInt(1 + random.nextInt(damaged.length()));
      damaged.replace(at, at + random.nextInt(3), pick(noise, random));
    }

    try {
      assertThat((Long) Samples.read(damaged.toString()).facts().get("nodes")).isPositive();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).contains("sample").hasLineCount(1);
    }
  }

  /** Each vertex is in some record, so that an edge list knows of it. */
  private static List<Edge> randomEdges(int vertices, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (int record = 0; record < 2 * vertices; record++) {
      edges.add(new Edge(1 + record % vertices, 1 + random.nextInt(vertices)));
    }
    Collections.shuffle(edges, random);
    return edges;
  }

  private static Point[][] randomPaths(Random random) {
    Point[][] paths = new Point[1 + random.nextInt(6)][WAYPOINTS];
    for (Point[] path : paths) {
      for (int i = 0; i < WAYPOINTS; i++) {
        path[i] = new Point(random.nextDouble(-500, 500), random.nextDouble(-500, 500));
      }
    }
    return paths;
  }

  private static String write(Format format, int vertices, List<Edge> edges, Random random) {
    return switch (format) {
      case MTX ->
          "%%MatrixMarket matrix coordinate real general\n"
              + (vertices + " " + vertices + " " + edges.size() + "\n")
              + each(edges, "%s %s 0.5\n");
      case METIS -> writeMetis(vertices, edges);
      case GML ->
          "graph [\n"
              + each(vertices, "node [ id %s label \"é\" ]\n")
              + each(edges, "edge [\nsource %s\ntarget %s\n]\n")
              + "]\n";
      case GRAPHML ->
          "<graphml><graph>\n"
              + each(edges, "<edge source='%s' target='%s'/>\n")
              + each(vertices, "<node id='%s'/>\n")
              + "</graph></graphml>\n";
      default -> {
        String separator = pick(List.of(" ", "\t", ",", ";", ", ", "   "), random);
        String count = edges.size() + "\n";
        String counts = vertices + separator + count;
        String header = "u" + separator + "v\n";
        yield pick(List.of("", "# graph\n", "My graph of 2024\n\n" + header, count, counts), random)
            + each(edges, "%s" + separator + "%s" + pick(List.of("\n", "\n\n", " \n"), random));
      }
    };
  }

  private static String writeMetis(int vertices, List<Edge> edges) {
    List<Set<Integer>> rows =
        IntStream.range(0, vertices).<Set<Integer>>mapToObj(v -> new TreeSet<>()).toList();
    for (Edge edge : edges) {
      if (edge.a != edge.b) {
        rows.get(edge.a - 1).add(edge.b);
        rows.get(edge.b - 1).add(edge.a);
      }
    }
    return rows.stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n")))
        .collect(
            Collectors.joining(
                "", vertices + " " + rows.stream().mapToInt(Set::size).sum() / 2 + "\n", ""));
  }

  private static String write(Format format, Point[][] paths, Random random) {
    return switch (format) {
      case NS2 -> writeNs2(paths, random);
      case ONE -> "0 40 -500 500 -500 500\n" + byTime(paths, "", "%1$s n%2$s %3$s %4$s\n", "");
      case FCD ->
          "<fcd-export>"
              + byTime(
                  paths,
                  "<timestep time='%s'>\n",
                  "<vehicle id='%2$s' x='%3$s' y='%4$s'/>\n",
                  "</timestep>")
              + "</fcd-export>";
      default -> {
        String height = random.nextBoolean() ? "" : "2.5 ";
        StringBuilder text = new StringBuilder();
        for (Point[] path : paths) {
          for (int i = 0; i < WAYPOINTS; i++) {
            text.append(i * SECONDS_APART + " " + path[i].x + " " + path[i].y + " " + height);
          }
          text.append('\n');
        }
        yield text.toString();
      }
    };
  }

  private static String writeNs2(Point[][] paths, Random random) {
    List<String> lines = new ArrayList<>();
    for (int node = 0; node < paths.length; node++) {
      Point[] path = paths[node];
      lines.add("$node_(%s) set X_ %s".formatted(node, path[0].x));
      lines.add("$node_(%s) set Y_ %s".formatted(node, path[0].y));
      for (int i = 1; i < WAYPOINTS; i++) {
        double distance = Math.hypot(path[i].x - path[i - 1].x, path[i].y - path[i - 1].y);
        lines.add(
            "$ns_ at %s \"$node_(%s) setdest %s %s %s\""
                .formatted(
                    (i - 1) * SECONDS_APART, node, path[i].x, path[i].y, distance / SECONDS_APART));
      }
    }
    Collections.shuffle(lines, random);
    return String.join("\n", lines);
  }

  private static String byTime(Point[][] paths, String before, String sample, String after) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < WAYPOINTS; i++) {
      text.append(before.formatted(i * SECONDS_APART));
      for (int node = 0; node < paths.length; node++) {
        text.append(sample.formatted(i * SECONDS_APART, node, paths[node][i].x, paths[node][i].y));
      }
      text.append(after);
    }
    return text.toString();
  }

  private static String each(List<Edge> edges, String form) {
    return edges.stream().map(edge -> form.formatted(edge.a, edge.b)).collect(Collectors.joining());
  }

  private static String each(int vertices, String form) {
    return IntStream.rangeClosed(1, vertices)
        .mapToObj(form::formatted)
        .collect(Collectors.joining());
  }

  private static byte[] save(String text, Random random) {
    String saved = text.replace("\n", pick(List.of("\n", "\r\n", "\r"), random));
    String encoding =
        pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"), random);
    boolean marked = encoding.startsWith("UTF") && random.nextBoolean();
    byte[] bytes = ((marked ? "\uFEFF" : "") + saved).getBytes(Charset.forName(encoding));
    return random.nextBoolean() ? Samples.gzip(bytes) : bytes;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
