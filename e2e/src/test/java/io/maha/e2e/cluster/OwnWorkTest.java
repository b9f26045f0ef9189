package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A researcher's own model, inputs and study. */
class OwnWorkTest {
  private static final String MODEL =
      """
      import io.maha.model.*;

      public class Fuses implements Model {
        @Parameter(help = "The step in which the last entity throws")
        public int length = 1000;

        public World world() {
          return World.withoutSpace().populate(100, id -> new Fuse());
        }

        class Fuse implements Entity<Void> {
          int burnt;

          public void step(Self self) {
            if (++burnt == length && self.id() == 99) {
              throw new IllegalStateException("the fuse has burnt down");
            }
          }
        }
      }
      """;

  @RegisterExtension final Lab lab = new Lab();
  @TempDir Path folder;

  private String localDigest(Spec spec) throws IOException {
    return Spec.digestOf(Files.writeString(folder.resolve("run.json"), spec.manifest("mine")));
  }

  @Test
  void aModelFromAConfigMapThrowsIntoTheStatusAndIsNotRetried() throws IOException {
    lab.kubectl(
        "create",
        "configmap",
        "mine",
        "--from-file=" + Files.writeString(folder.resolve("Fuses.java"), MODEL));
    Run run =
        lab.start(
            "faulty",
            Spec.SHORT.with(
                "model: {file: Fuses.java, parameters: {length: 10}}, peus: 2, placement: block,"
                    + " files: {configMap: mine}"));

    assertThat(run.awaitReason("Failed", "ModelFailed"))
        .contains("the fuse has burnt down", "entity 99");
    assertThat(run.status().at("/attempt/number").asInt()).isEqualTo(1);
    assertThat(run.status().path("restarts").asInt()).isZero();
  }

  @Test
  void aModelFromAClaimGivesTheLaptopsAnswer() throws IOException {
    Files.writeString(folder.resolve("Fuses.java"), MODEL);
    lab.claim("mine");
    lab.idlePod("writer", "", "persistentVolumeClaim: {claimName: mine}");
    Cluster.write(lab.namespace(), "writer", "/data/maha/files/a/Fuses.java", MODEL);
    Spec spec = Spec.SHORT.with("model: {file: Fuses.java}, files: {volumeClaim: mine, path: a}");
    Run run = lab.start("claimed", spec.with("checkpoint: {volumeClaim: mine}"));

    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(localDigest(spec));
  }

  @Test
  void aJarComesOutOfAnImage() {
    // The one image that is sure to be there holds the jar of the built-in models.
    String jar =
        Cluster.kubectl(
                "exec",
                "deployment/" + Cluster.RELEASE + "-checkpoints",
                "--",
                "sh",
                "-c",
                "cd /app/libs && ls models-*")
            .strip();
    Spec spec =
        Spec.SHORT.with(
            "model: {file: %s, name: manet, parameters: {entities: 500, side: 2000}}"
                .formatted(jar));
    String files = "files: {image: '" + Cluster.peuImage() + "', path: %s}";
    Run found = lab.start("found", spec.with(files.formatted("/app/libs")));
    Run missing = lab.start("missing", spec.with(files.formatted("/nowhere")));

    assertThat(missing.awaitReason("Failed", "InvalidSpec"))
        .contains("spec.files.image", "/nowhere");
    assertThat(found.awaitComplete().path("digest").asText()).isEqualTo(Spec.SHORT.localDigest());
  }

  @Test
  void aStudyOfAGraphGivesTheLaptopsAnswerAndItsWholeResult() throws IOException {
    String ring =
        IntStream.range(0, 200)
            .mapToObj(node -> node + " " + (node + 1) % 200 + "\n")
            .collect(Collectors.joining());
    lab.kubectl(
        "create",
        "configmap",
        "mine",
        "--from-file=" + Files.writeString(folder.resolve("ring.txt"), ring));
    Spec spec =
        Spec.SHORT.with(
            "model: {name: gossip, parameters: {graph: ring.txt}}, peus: 2, replications: 2, sweep:"
                + " {placement: [random, block]}, files: {configMap: mine}");
    Run run = lab.start("study", spec);

    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(localDigest(spec));
    assertThat(run.result().at("/study/points"))
        .hasSize(2)
        .allMatch(point -> point.path("runs").size() == 2);
  }
}
