package io.maha.operator.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.maha.control.PeuLaunch;
import io.maha.control.StoreLocation;
import io.maha.spec.RunStatus;
import io.maha.spec.validation.Envelope;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files that all PEUs of an attempt read. The list of peers is here and not in each pod, where
 * it would grow with the square of their number.
 */
public final class PeuConfiguration {
  static final String DIRECTORY = "/etc/maha";
  static final String SHARED_MEMORY = "/dev/shm";
  static final String TERMINATION_MESSAGE = "/dev/termination-log";

  private static final String SPEC_FILE = "run.json";
  private static final String ARGUMENT_FILE = "arguments";
  private static final String SECURITY_FILE = "java.security";
  private static final String STEPS_FILE = "/tmp/out/steps.csv";
  private static final String INDEX_OPTION = "--index=";
  private static final String BIND_OPTION = "--bind=";
  private static final Duration DEFAULT_CHECKPOINT_INTERVAL = Duration.ofSeconds(60);

  private PeuConfiguration() {}

  public static ConfigMap configMap(AdmittedRun run, RunStatus status, Installation.Peu settings) {
    RunNames names = run.names();
    return new ConfigMapBuilder()
        .withMetadata(names.child(names.configuration(status.attempt().number())).build())
        .withImmutable(true)
        .addToData(SPEC_FILE, specFile(run))
        .addToData(ARGUMENT_FILE, argumentFile(launch(run, status, settings)))
        // A peer's name appears within moments, and the JVM would remember its absence for 10 s.
        .addToData(SECURITY_FILE, "networkaddress.cache.negative.ttl=0\n")
        .build();
  }

  /** What follows the image's {@code java -cp …}. */
  static List<String> containerArguments(
      int peu, String bindAddress, Heap heap, Installation.Peu settings) {
    List<String> arguments = new ArrayList<>(PeuLaunch.JVM_OPTIONS);
    arguments.addAll(heap.options(settings.javaOptions()));
    arguments.add("-Djava.security.properties=" + DIRECTORY + "/" + SECURITY_FILE);
    arguments.addAll(settings.javaOptions());
    arguments.add("@" + DIRECTORY + "/" + ARGUMENT_FILE);
    arguments.add(INDEX_OPTION + peu);
    arguments.add(BIND_OPTION + bindAddress);
    return arguments;
  }

  private static String specFile(AdmittedRun run) {
    ObjectNode spec = Json.MAPPER.valueToTree(run.spec());
    spec.remove(List.of("pod", "peuGroups"));
    return Envelope.around(run.names().name(), spec).toPrettyString();
  }

  private static PeuLaunch launch(AdmittedRun run, RunStatus status, Installation.Peu settings) {
    int attempt = status.attempt().number();
    String service = run.names().base();
    List<PeuLaunch.Peer> peers =
        IntStream.range(0, run.spec().peus())
            .mapToObj(peu -> RunNames.hostname(attempt, peu) + "." + service)
            .map(host -> new PeuLaunch.Peer(host, Ports.AERON, Ports.LOAD_MAP, Ports.CONTROL))
            .toList();
    Instant started = Instant.parse(Objects.requireNonNull(status.startTime()));
    // The PEUs outwait the start-up deadline, so that the operator names the pod that is late.
    Duration connect = Duration.ofSeconds(run.spec().startupDeadlineSeconds()).plusMinutes(1);
    StoreLocation store = run.store();
    String exchange = run.spec().files().url();
    return new PeuLaunch(
        Path.of(DIRECTORY, SPEC_FILE),
        new PeuLaunch.Attempt(run.names().uid(), attempt, status.restarts(), started),
        0,
        peers,
        "",
        new PeuLaunch.SharedMemory(Path.of(SHARED_MEMORY, "aeron"), run.sharedMemoryBytes()),
        new PeuLaunch.Timeouts(
            connect,
            Duration.ofSeconds(settings.peerTimeoutSeconds()),
            Duration.ofSeconds(settings.stopTimeoutSeconds())),
        store == null ? null : new PeuLaunch.Checkpoints(store, DEFAULT_CHECKPOINT_INTERVAL),
        exchange == null ? null : Path.of(STEPS_FILE),
        Path.of(TERMINATION_MESSAGE),
        false,
        exchange == null ? null : URI.create(exchange));
  }

  /** An argument file for the {@code java} command, without the options that differ by pod. */
  private static String argumentFile(PeuLaunch launch) {
    return Stream.concat(Stream.of(PeuLaunch.MAIN_CLASS), launch.arguments().stream())
        .filter(argument -> !argument.startsWith(INDEX_OPTION) && !argument.startsWith(BIND_OPTION))
        .map(
            argument ->
                '"'
                    + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
                    + "\"\n")
        .collect(Collectors.joining());
  }
}
