package io.maha.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          ~~                                        => is empty
          This is not~a graph at all                => not a known trace or graph
          {"nodes": []}                             => is JSON
          p edge 2 1~e 1 2                          => is a DIMACS graph
          <gexf/>                                   => the root "gexf"
          model=RandomWaypoint~nn=10                => give the .movements file
          1 2~2 3~4                                 => :3: an edge needs two vertices
          1,2~2,3~3,4~Total,3                       => :4: the vertex "Total" is not a whole number
          a,b~b,c~Total,2                           => :3: "Total" seems to be a row of totals
          1,NaN~2,3~3,4~4,5                         => :1: the vertex "NaN"
          1,2~#REF!,3~3,4                           => :2: "#REF!" is a spreadsheet's error
          a b~b c~#N/A c                            => :3: "#N/A" is a spreadsheet's error
          from,to~a,b~b,#NAME?                      => :3: "#NAME?" is a spreadsheet's error
          2,~2,3~3,4~4,5                            => :1: 2 is neither an edge nor the count
          0 7 1.5 2.5~1 7 1.6 2.6                   => may be rows of "time id x y" or an edge list
          0.5,1.5~0.7,2.5                           => :1: the vertex "0.5"
          1 2~2 3~3 4 5 6 7~4 5~5 6                 => :3: this row has 5 fields
          3 2~0 1~1 2                               => :1: "3 2" may be an edge, or the counts
          3 9~0 1~1 2                               => :1: "3 9" seems to announce 9 edges, but 2
          who,whom~a,b~b,c~c,a                      => :1: "who,whom" may be a header
          4 3~2 3 4~1~1~9                           => :5: the neighbour "9" is not a whole number from 1 to 4
          4 9~2 3 4~1~1~1                           => :1: the METIS header announces 4 vertices and 9 edges
          4 3~2 3 4~1~1~2                           => vertex 4 does not list just those that list it
          %%MatrixMarket matrix coordinate~3 3 2~1 2 => announces 2 entries, but has 1
          %%MatrixMarket matrix coordinate~3 3 1~0 2 => :3: the row "0"
          %%MatrixMarket matrix coordinate~999999999 999999999 0 => may be without an edge
          graph [~node [ id 1 ]~node [ id 1 ] ]     => :3: two nodes have the id "1"
          graph [ node [ id 1 ] edge [ source 1 target 2 ] ] => no node has that id
          graph [ node [ id 1 ]~node [              => :2: the file ends before
          graph [ node [ id 1 label "x ] ]          => :1: a string is not closed
          <graphml><graph>~<node id="a"/>~<node     => :3: is not well-formed XML
          <graphml><graph>~<edge source="a"/></graph></graphml> => :2: <edge> has no attribute "target"
          <fcd-export><timestep time="0"/></fcd-export> => has no vehicle or person
          $node_(0) set X_ 1~$node_(0) set Y_ $y    => :2: the coordinate "$y" is not a number
          $node_(0) set X_ 1~$node_($i) set Y_ 2    => :2: "$node_($i)" is not a node
          $node_(0) set X_ 1~$ns_ at 1 "$node_(0) setdest 1 2 3 => :2: a quote is not closed
          $ns_ at 1 "$node_(0) setdest 1 2 -3"      => :1: the speed -3 is negative
          $node_(0) set X_ 1e99                     => is beyond 1e14
          0 1.5 1 5 2 2 9 3 3~0 1 1 5 2 2 4 3 3     => :2: waypoint 3 is earlier
          0 1.5 1 5 2 2 9 3 3~0 1 1 5 2             => :2: a waypoint has 3 numbers
          0 1.5 2 3 4 5 6 7 8 9 10 11               => both 2D and 3D
          0 1 2 3 4 5~0 2 2 3 4 5                   => may be BonnMotion movements or an edge list
          0 9 0 9 0 9~0 a 1 1~1 a 2 2~2 a 3 3~3 a 3 => :5: a sample is "time id x y"
          time,id,x,y~0,a,NaN,1~1,a,2,2             => :2: the x "NaN" is not a number
          time,id,x,y~0,a,#N/A,1~1,a,2,2            => :2: a sample is "time id x y"
          time,id,x,y~0,a,1,~1,a,2,2                => :2: a sample is "time id x y"
          time,id,x,y~0,a,,1~1,a,,2                 => :2: the x "" is not a number
          id,kind,y,x,t~a,bus,1,2~a,bus,1,2,3       => :2: a sample is "time id x y"
          id,x,y,t~a,1,2,0~a,2,2,5~Total,3,4,5      => :4: "Total" seems to be a row of totals
          time,id,x,y                               => has no row of "time id x y"
          0 9 0 9 0 9~? a 1 1~1 a 2 2               => :2: the time "?" is not a number
          0 NaN 1 5 2 2 9 3 3~0 1.5 1 5 2 2 9 3 3   => :1: the x "NaN" is not a number
          0 9 0 9 0 9~0 a 1.5 1~1 a 1,234 2         => :3: numbers have both points and commas
          """)
  void namesTheLineAndTheCause(String text, String message) {
    assertRefused(() -> Samples.read(text), message);
  }

  @Test
  void refusesXmlEntitiesWhereverTheyAreDeclared() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String document =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]><graphml><graph><node id='a'>&e;</node></graph></graphml>"
            .formatted(secret.toUri());

    assertRefused(() -> Samples.read(document), "entit");
    assertRefused(() -> Samples.read("<!--" + " ".repeat(70_000) + "-->" + document), "entit");
  }

  @Test
  void refusesDeepXmlButSkipsDeepGml() {
    assertRefused(() -> Samples.read("<graphml>" + "<a>".repeat(200)), "nested more than 100");
    String deep = "x [ ".repeat(50_000) + "]".repeat(50_000);
    assertThat(Samples.graph("graph [ node [ id 1 " + deep + " ] ]").vertices()).isEqualTo(1);
  }

  @Test
  void refusesADecompressionBomb() {
    byte[] bomb = Samples.gzip(("#" + " ".repeat(999) + "\n").repeat(50_000).getBytes(UTF_8));

    assertRefused(() -> Samples.read(bomb, ""), "decompression bomb");
  }

  @Test
  void refusesDamagedAndOtherArchives() {
    byte[] packed = Samples.gzip("1 2\n2 3\n".getBytes(UTF_8));

    assertRefused(() -> Samples.read(Arrays.copyOf(packed, packed.length - 5), ""), "cut short");
    assertRefused(() -> Samples.read(Samples.gzip(packed), ""), "gzipped twice");
    assertRefused(() -> Samples.read("PK\003\004 and so on"), "a zip archive");
    assertRefused(() -> Samples.read("1 2~\0\0"), ":2: is not text");
  }

  @Test
  void namesAFileThatIsMissingOrOfTheOtherKind() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges"), "1 2\n");

    assertRefused(() -> Inputs.graph(folder.resolve("none")), "none: no such file");
    assertRefused(() -> Inputs.graph(folder), "is a folder");
    assertRefused(() -> Inputs.trace(edges), "edges: is not a mobility trace");
  }

  @Test
  void sharesOneCopyUntilTheFileChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), "abc");
    assertThat(Inputs.sha256(file)).startsWith("ba7816bf8f01cfea");

    Files.writeString(file, "1 2\n");
    assertThat(Inputs.graph(file)).isSameAs(Inputs.graph(file));

    Files.writeString(file, "1 2\n2 3\n");
    assertThat(Inputs.graph(file).vertices()).isEqualTo(3);
  }

  private static void assertRefused(ThrowingCallable reading, String message) {
    assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
