package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Node;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The cluster that {@code e2e/run} names, with the chart installed. There is no default. */
final class Cluster {
  /** The release and its namespace. */
  static final String RELEASE = "maha-e2e";

  private static final String KUBECONFIG = required("e2e.kubeconfig");
  private static final String CONTEXT = required("e2e.context");

  static final KubernetesClient CLIENT = connect();

  private Cluster() {}

  private static String required(String property) {
    return Objects.requireNonNull(System.getProperty(property), "start these tests with e2e/run");
  }

  private static KubernetesClient connect() {
    String onlyThisContext = kubectl("config", "view", "--minify", "--flatten");
    Config config = Config.fromKubeconfig(onlyThisContext);
    // A test cluster's API server shares its cores with the runs.
    config.setRequestTimeout(60_000);
    return new KubernetesClientBuilder().withConfig(config).build();
  }

  static Command kubectlIn(String namespace, String input, String... arguments) {
    return Command.run(input, kubectlCommand(namespace, arguments));
  }

  static List<String> kubectlCommand(String namespace, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "kubectl",
                "--kubeconfig",
                KUBECONFIG,
                "--context",
                CONTEXT,
                "--namespace",
                namespace));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs kubectl in the release's namespace. */
  static String kubectl(String... arguments) {
    return kubectlIn(RELEASE, "", arguments).succeeded();
  }

  /** The text goes as an argument, since exec now and then drops its input (kubernetes#112834). */
  static void write(String namespace, String pod, String path, String text) {
    String script = "mkdir -p \"${0%/*}\" && printf %s \"$1\" >\"$0\" && cat \"$0\"";
    Command written = kubectlIn(namespace, "", "exec", pod, "--", "sh", "-c", script, path, text);
    assertThat(written.succeeded()).as("%s in %s", path, pod).isEqualTo(text);
  }

  /** A file is too large for an argument, so it is copied again until it has arrived whole. */
  static void copy(String namespace, String pod, String path, String fileInRepository) {
    String whole = String.valueOf(Command.ROOT.resolve(fileInRepository).toFile().length());
    await(path + " in " + pod)
        .untilAsserted(
            () -> {
              kubectlIn(namespace, "", "cp", fileInRepository, pod + ":" + path).succeeded();
              Command size = kubectlIn(namespace, "", "exec", pod, "--", "stat", "-c%s", path);
              assertThat(size.succeeded().strip()).isEqualTo(whole);
            });
  }

  static ConditionFactory await(String what) {
    return Awaitility.await(what)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(500))
        .atMost(Duration.ofMinutes(4));
  }

  /** The pod of one of the chart's deployments. */
  static Pod podOf(String component) {
    return await("a pod of " + component)
        .until(
            () ->
                CLIENT
                    .pods()
                    .inNamespace(RELEASE)
                    .withLabel("app.kubernetes.io/component", component)
                    .list()
                    .getItems()
                    .stream()
                    .filter(pod -> !pod.isMarkedForDeletion())
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  static String peuImage() {
    return podOf("checkpoints").getSpec().getContainers().get(0).getImage();
  }

  /** The nodes that PEUs may be placed on. */
  static List<Node> workers() {
    return CLIENT.nodes().list().getItems().stream()
        .filter(node -> node.getSpec().getTaints().isEmpty())
        .toList();
  }
}
