package io.maha.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.Main;

/** Programs of this module that need a JVM to themselves. */
final class Jvm {
  private Jvm() {}

  /** With the collector and the pages that maha has. */
  static ProcessBuilder running(Class<?> program, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:+UseTransparentHugePages",
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  static void runKernels() throws IOException, InterruptedException {
    String options = "-bm avgt -tu ns -f 2 -wi 4 -w 1s -i 10 -r 1s -foe true";
    String log = Scenario.outputOf(running(Main.class, options.split(" ", -1)));
    System.out.print(log.substring(log.lastIndexOf("\nBenchmark ") + 1));
  }
}
