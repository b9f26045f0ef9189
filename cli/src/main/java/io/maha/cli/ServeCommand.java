package io.maha.cli;

import io.maha.cli.local.ChildJvm;
import io.maha.cli.local.PeuJvm;
import io.maha.cli.local.RunFailedException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description =
        "Serves the REST and gRPC APIs and the dashboard, and runs what is submitted on this"
            + " machine.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
  /** A system property that names the service's jar. */
  private static final String SERVICE_PROPERTY = "maha.service";

  /** Where it is otherwise, from the command's jar: in an archive, and in a checkout. */
  private static final List<String> SERVICE_JARS =
      List.of("service/quarkus-run.jar", "../../api/target/quarkus-app/quarkus-run.jar");

  @Spec CommandSpec command;

  @Option(names = "--port", paramLabel = "N", description = "By default 8080; 0 takes a free one.")
  int port = 8080;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "By default 127.0.0.1, which only this machine can reach.")
  String bind = "127.0.0.1";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where tenants, uploads and results are kept. By default, maha-data.")
  Path data = Path.of("maha-data");

  @Option(
      names = "--allow-code",
      description = "Runs uploaded models and heuristics, with all your rights on this machine.")
  boolean allowCode;

  @Option(names = "--new-token", description = "Prints another administrator's token.")
  boolean newToken;

  @Override
  public Integer call() throws InterruptedException {
    checkAddress();
    // A process of its own, since Quarkus wants to own the class path and the log manager.
    List<String> java =
        List.of(
            ChildJvm.java(),
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-Dquarkus.http.host=" + bind,
            "-Dquarkus.http.port=" + port,
            "-jar",
            serviceJar().toString());
    ProcessBuilder builder =
        ChildJvm.process(java)
            .redirectOutput(ProcessBuilder.Redirect.INHERIT)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    Map<String, String> environment = builder.environment();
    environment.remove("MAHA_NAMESPACE");
    environment.put("MAHA_DATA", data.toAbsolutePath().normalize().toString());
    environment.put(
        "MAHA_WORKER_JAVA", String.join("\n", PeuJvm.likeThisOne().commandWithoutHeap()));
    environment.put("MAHA_ALLOW_CODE", Boolean.toString(allowCode));
    environment.put("MAHA_NEW_TOKEN", Boolean.toString(newToken));
    Interruption.defer();
    try {
      // It ends when the pipe to its standard input closes, and so never outlives this process.
      Process service = builder.start();
      while (service.isAlive() && !Interruption.isRequested()) {
        service.waitFor(100, TimeUnit.MILLISECONDS);
      }
      service.toHandle().destroy();
      return service.waitFor();
    } catch (IOException e) {
      throw new RunFailedException("start the service", e);
    }
  }

  private void checkAddress() {
    if (port < 0 || port > 65_535) {
      throw new ParameterException(command.commandLine(), "--port must be from 0 to 65535");
    }
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(bind, port));
      if (!probe.getInetAddress().isLoopbackAddress()) {
        command
            .commandLine()
            .getErr()
            .println("warning: tokens travel unencrypted, unless a proxy adds TLS");
      }
    } catch (IOException e) {
      throw new ParameterException(
          command.commandLine(),
          "cannot listen on " + bind + ", port " + port + ": " + e.getMessage());
    }
  }

  private static Path serviceJar() {
    Path own =
        Path.of(
            URI.create(Maha.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    String given = System.getProperty(SERVICE_PROPERTY);
    List<Path> places =
        given == null
            ? SERVICE_JARS.stream().map(jar -> own.resolveSibling(jar).normalize()).toList()
            : List.of(Path.of(given));
    return places.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new RunFailedException(
                    "find the service", new IOException("there is none at " + places)));
  }
}
