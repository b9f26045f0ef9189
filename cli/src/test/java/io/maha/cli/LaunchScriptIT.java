package io.maha.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The script in a checkout of its own, where Maven is a stand-in that copies this build's jars. */
class LaunchScriptIT extends AsAUser {
  private static final String JIT_OPTIONS = "lp-runtime/src/main/jvm/jit.options";

  private Path checkout;
  private Path bin;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = Files.createDirectory(user.directory.resolveSibling("the checkout"));
    Files.copy(Path.of("../maha"), checkout.resolve("maha"), COPY_ATTRIBUTES);
    Files.createFile(checkout.resolve("pom.xml"));
    for (String module :
        List.of(
            "model-api",
            "inputs",
            "models",
            "maha-heuristics",
            "crds",
            "control",
            "lp-runtime",
            "report",
            "cli")) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.createFile(checkout.resolve(module + "/pom.xml"));
    }
    Files.createDirectories(checkout.resolve(JIT_OPTIONS).getParent());
    Files.copy(Path.of("..", JIT_OPTIONS), checkout.resolve(JIT_OPTIONS));
    bin = Files.createDirectory(user.directory.resolveSibling("bin"));
    Files.createSymbolicLink(bin.resolve("linked"), Path.of("../the checkout/maha"));
    Files.writeString(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo "build output"
        [ ! -e models/src/main/Broken.java ] && cp -r "$BUILT/maha.jar" "$BUILT/lib" cli/target
        """);
    assertThat(bin.resolve("mvn").toFile().setExecutable(true)).isTrue();
  }

  private Invocation maha(Map<String, String> environment, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(bin.resolve("linked").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("BUILT", Workspace.JAR.getParent().toString());
    builder.environment().putAll(environment);
    return user.start(builder);
  }

  @Test
  void buildsOnceHonoursTheUsersOptionsAndBuildsAgainAfterAChange() throws Exception {
    Invocation one = maha(Map.of(), "run", Workspace.EXAMPLE, "--set", "steps=1", "--json");
    Invocation other = maha(Map.of(), "--version");
    assertThat(one.result().path("steps").asInt()).isEqualTo(1);
    assertThat(one.err() + other.exits(0).err())
        .containsOnlyOnce("Building maha")
        .doesNotContainIgnoringCase("warning");
    assertThat(user.directory.resolve("results/manet-1")).isDirectory();

    for (String variable : List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS")) {
      Invocation small =
          maha(
              Map.of(variable, "-Xmx64m -XX:+UseG1GC"),
              "validate",
              Workspace.EXAMPLE,
              "--set=model.parameters.stateBytes=10000");
      assertThat(small.exits(2).err()).contains("can have 64.0 MiB").doesNotContain("Building");
    }

    Files.createFile(checkout.resolve("models/src/main/Broken.java"));
    Invocation broken = maha(Map.of(), "models").exits(1);
    assertThat(broken.err()).contains("build output", "the build failed");
    assertThat(broken.out()).isEmpty();
  }

  @Test
  void peusShareClassesThatAreRecordedOnceForEachBuild() throws Exception {
    // Java 17 shares no classes from a path with a space.
    checkout = Files.move(checkout, checkout.resolveSibling("checkout"));
    Files.delete(bin.resolve("linked"));
    Files.createSymbolicLink(bin.resolve("linked"), checkout.resolve("maha"));
    String[] run = {"run", Workspace.EXAMPLE, "--json", "--set=steps=2", "--set=peus=2"};
    Invocation first = maha(Map.of(), run).exits(0);
    Invocation second = maha(Map.of("JAVA_OPTS", "-Xlog:class+load:stderr"), run).exits(0);

    assertThat(first.err()).contains("Preparing").doesNotContainIgnoringCase("warning");
    assertThat(second.result().path("digest")).isEqualTo(first.result().path("digest"));
    assertThat(second.err()).doesNotContain("Preparing a");
    assertThat(second.err().lines().filter(line -> line.contains("com.hazelcast.config.Config ")))
        .isNotEmpty()
        .allMatch(line -> line.contains("shared objects file"));
    assertThat(checkout.resolve("cli/target"))
        .isDirectoryContaining("glob:**/peu-classes*")
        .isDirectoryNotContaining("glob:**/rehearsal*");

    Files.createFile(checkout.resolve("models/src/main/New.java"));
    maha(Map.of(), "--version").exits(0);
    assertThat(checkout.resolve("cli/target")).isDirectoryNotContaining("glob:**/peu-classes*");
  }
}
