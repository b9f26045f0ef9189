package io.maha.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  @Test
  void usersTextCannotEndTheElementItIsIn() throws IOException {
    Files.writeString(folder.resolve("result.json"), "{\"name\": \"</script><b>bold\"}");
    Report.write("</title><b>bold & more", folder, folder);

    assertThat(page())
        .doesNotContain("<b>bold")
        .contains("<title>&lt;/title>&lt;b>bold &amp; more</title>");
    assertThat(data("result").path("name").asText()).isEqualTo("</script><b>bold");
  }

  @Test
  void aLongRunIsAveragedDownButKeepsItsPeakLoad() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 1801)
            .mapToObj(
                step ->
                    step
                        + ","
                        + 10 * step
                        + ","
                        + (step == 2 ? 1.5 : 1)
                        + ","
                        + (step == 6 ? "7" : ""))
            .collect(Collectors.joining("\n"));
    write("steps.csv", "step,local,load,metrics.delay.mean\n" + rows + "\n");

    JsonNode steps = data("steps");
    assertThat(steps.path("step")).hasSize(601);
    assertThat(steps.at("/step/600").asInt()).isEqualTo(1801);
    assertThat(steps.at("/local/0").asDouble()).isEqualTo(20);
    assertThat(steps.at("/load/0").asDouble()).isEqualTo(1.5);
    assertThat(steps.path("metrics.delay.mean").toString()).startsWith("[null,7.0,null");
  }

  @Test
  void theMapKeepsItsProportions() throws IOException {
    write("map.csv", "step,id,lp,x,y\n0,0,0,-10,5\n0,1,1,20,15\n8,0,1,0,5\n");

    assertThat(data("map").toString())
        .isEqualTo(
            "{'width':999,'height':333,'frames':[{'step':0,'dots':[0,0,0,999,333,1]},{'step':8,'dots':[333,0,1]}]}"
                .replace('\'', '"'));
  }

  @Test
  void aWorldWithoutSpaceHasNoMap() throws IOException {
    write("map.csv", "step,id,lp,x,y\n0,0,0,0,0\n0,1,1,0,0\n");

    assertThat(data("map").isNull()).isTrue();
  }

  private void write(String file, String content) throws IOException {
    Files.writeString(folder.resolve("result.json"), "{}");
    Files.writeString(folder.resolve(file), content);
    Report.write("run", folder, folder);
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve(Report.FILE));
  }

  private JsonNode data(String id) throws IOException {
    String from = page().substring(page().indexOf("id=\"" + id + "\">"));
    return new ObjectMapper()
        .readTree(from.substring(from.indexOf('>') + 1, from.indexOf("</script>")));
  }
}
