package io.maha.inputs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `# Nodes: 3~# FromNodeId\tToNodeId~10\t30~30\t20`      => edgelist => 3 => 10-30 20-30
          % sym positive~% 2 3 3~1 2 \t0.5 99~2 3 \t7 100        => edgelist => 3 => 1-2 2-3
          % bip unweighted~1 1~2 1~2 2                           => edgelist => 4 => 1-3 2-3 2-4
          Roads~~from;to;km~1;2;0,5~;;~2;3;1,5                   => edgelist => 3 => 1-2 2-3
          sep=;~1;2~2;3                                          => edgelist => 3 => 1-2 2-3
          1 2 0,5~2 3 1,5                                        => edgelist => 3 => 1-2 2-3
          1, 2~2, 3                                              => edgelist => 3 => 1-2 2-3
          1|2|-1~2|3|0                                           => edgelist => 3 => 1-2 2-3
          Id,Weight,Target,Source~0,5,2,1~1,5,3,2                => edgelist => 3 => 1-2 2-3
          ,a,b~0,7,8~1,8,9                                       => edgelist => 3 => 7-8 8-9
          "from","to"~"1",7,8~"2",8,9                            => edgelist => 3 => 7-8 8-9
          1.0e+00 2.0e+00~2.0 3.0                                => edgelist => 3 => 1-2 2-3
          1 2 {'weight': 3, 'c': 'x'}~2 3 {}~3 4 # last          => edgelist => 4 => 1-2 2-3 3-4
          2~1 2~2 3                                              => edgelist => 3 => 1-2 2-3
          4 6~0 1~1 2~2 0~1 0~2 1~0 2                            => edgelist => 4 => 0-1 0-2 1-2
          3 3 2~2 1~3 2                                          => edgelist => 3 => 1-2 2-3
          `# format: edgelist~3 2~0 1~1 2`                       => edgelist => 4 => 0-1 1-2 2-3
          0 10 20~0 30 40                                        => edgelist => 3 => 0-10 0-30
          `#TODO!~#N/Africa~# #REF!~1 #a~#a2 b`                   => edgelist => 2 => #a-1
          5 7                                                    => edgelist => 2 => 5-7
          ann bob~bob cy                                         => edgelist => 3 => ann-bob bob-cy
          from,to~Shell,1~Total,2                                => edgelist => 4 => 1-Shell 2-Total
          from,to~Shell,BP~Total,Eni                             => edgelist => 4 => BP-Shell Eni-Total
          `# format: edgelist~a,b~Total,2`                       => edgelist => 4 => 2-Total a-b
          who,whom,times~"a,b",c,1~c,d,2                         => edgelist => 3 => a,b-c c-d
          node1,node2~a,b~b,c                                    => edgelist => 3 => a-b b-c
          %%MatrixMarket matrix coordinate pattern~%3 3 2~2 1~3 2 => edgelist => 3 => 1-2 2-3
          %%MatrixMarket matrix coordinate real general~4 4 3~1 2 .5~2 1 1~3 3 1 => mtx => 4 => 1-2
          %%MatrixMarket matrix coordinate pattern general~1 2 2~1 1~1 2 => mtx => 3 => 1-2 1-3
          %%MatrixMarket matrix array real symmetric~3 3~0~1~0~0~2~0 => mtx => 3 => 1-2 2-3
          % path~4 2~2~1 3~2~~                                   => metis => 4 => 1-2 2-3
          4 2~~3~2 4~3                                           => metis => 4 => 2-3 3-4
          3 2~~2~~1 3~~2                                         => metis => 3 => 1-2 2-3
          4 4~2 4~1 3~2 4~1 3                                    => metis => 4 => 1-2 1-4 2-3 3-4
          7 15~2 3 4 5 6 7~1 3 4 7~1 2 4 5~1 2 3 6~1 3 6 7~1 4 5 7~1 2 5 6 => metis => 7 => 1-2 1-3 1-4 1-5 1-6 1-7 2-3 2-4 2-7 3-4 3-5 4-6 5-6 5-7 6-7
          3 2 1~2 9~1 9 3 7~2 7                                  => metis => 3 => 1-2 2-3
          3 1 111 2~5 1 1 3 9~5 1 1~5 1 1 1 9                    => metis => 3 => 1-3
          Creator "x"~graph[edge[source 1 target 2]node[id 1]node[id 2 g[id 7]]] => gml => 2 => 1-2
          """)
  void readsEachDialect(String text, String format, int vertices, String edges) {
    GraphInput input = (GraphInput) Samples.read(text);

    assertThat(input.format().word()).isEqualTo(format);
    assertThat(input.graph().vertices()).isEqualTo(vertices);
    assertThat(String.join(" ", Samples.edges(input.graph()))).isEqualTo(edges);
  }

  @Test
  void saysWhatWasMerged() {
    Input input = Samples.read("900 7~7 900~900 7~7 13~55 55~13 13");

    assertThat(input.facts())
        .containsEntry("nodes", 4L)
        .containsEntry("edges", 2L)
        .containsEntry("edgeRecords", 6L)
        .containsEntry("selfLoops", 2L)
        .containsEntry("repeatedEdges", 2L)
        .containsEntry("isolatedNodes", 1L)
        .containsEntry("components", 2L)
        .containsEntry("largestComponent", 3L);
  }

  @Test
  void ordersNumberedVerticesByValue() {
    Graph graph = Samples.graph("9000000000 7~13 7");

    assertThat(graph.name(0)).isEqualTo("7");
    assertThat(graph.find("9000000000")).hasValue(2);
    assertThat(graph.find("8")).isEmpty();
  }

  @Test
  void keepsNodesApartThatShareALabel() {
    GraphInput input =
        (GraphInput)
            Samples.read(
                """
                graph [ # "a comment
                  node [ id 0 label "Q&amp;A [~old]" ]
                  node [ id 5 label "None" ] node [ id 6 label "None" ]
                  edge [ source 5 target 6 ] edge [ source 6 target 5 ]
                ]
                """);

    assertThat(input.facts()).containsEntry("nodes", 3L).containsEntry("repeatedLabels", 1L);
    assertThat(input.graph().label(0)).isEqualTo("Q&A [ old]");
    assertThat(input.graph().find("None")).hasValue(1);
    assertThat(input.graph().find("6")).hasValue(2);
  }

  @Test
  void flattensNestedGraphMlAndIgnoresOtherMarkup() {
    Graph graph =
        Samples.graph(
            """
            ~<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "absent.dtd">
            <graphml><key id="k" for="node" attr.name="label"/><graph>
              <edge source="a" target="a::b"/>
              <node id="a"><data key="k">Oslo</data><graph><node id="a::b"/></graph></node>
              <node id="c"><data key="x"><y:node id="drawing"/></data></node>
            </graph><graph><node id="second"/></graph></graphml>
            """);

    assertThat(graph.vertices()).isEqualTo(3);
    assertThat(Samples.edges(graph)).containsExactly("a-a::b");
    assertThat(graph.label(0)).isEqualTo("Oslo");
  }

  @Test
  void readsALegacyCodePageAndSaysSo() {
    GraphInput input =
        (GraphInput) Samples.read("Köln,São Paulo\nKüln,Köln\n".getBytes(ISO_8859_1), "");

    assertThat(Samples.edges(input.graph())).containsExactly("Köln-Küln", "Köln-São Paulo");
    assertThat(input.notes()).singleElement().asString().contains("Windows-1252");
  }
}
