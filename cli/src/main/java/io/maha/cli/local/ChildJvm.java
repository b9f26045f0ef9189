package io.maha.cli.local;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What all the JVMs that the command starts have in common. */
public final class ChildJvm {
  private static final Set<String> OPTION_VARIABLES =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private ChildJvm() {}

  /** The program that runs the command itself. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** A JVM that has the options of its command line, and none from the environment. */
  public static ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    return builder;
  }
}
