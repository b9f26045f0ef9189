package io.maha.cli.local;

import io.maha.control.PeuLaunch;
import io.maha.control.TerminationMessage;
import io.maha.control.v1.PeuStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** One PEU as a child process. The pipe to its standard input is what ends it with the command. */
final class PeuProcess {
  private static final int SIGNALLED = 128;

  private final PeuLaunch launch;
  private final Process process;

  PeuProcess(List<String> java, PeuLaunch launch, Map<String, String> secrets) throws IOException {
    this.launch = launch;
    List<String> command = new ArrayList<>(java);
    command.add(PeuLaunch.MAIN_CLASS);
    command.addAll(launch.arguments());
    ProcessBuilder builder = ChildJvm.process(command).redirectErrorStream(true);
    builder.environment().putAll(secrets);
    process = builder.start();
    Thread relay = new Thread(this::relayOutput, "output of PEU " + launch.index());
    relay.setDaemon(true);
    relay.start();
  }

  /** How the PEU said that it ended, if it has. */
  Optional<PeuStatus> lastWords() {
    Path file = launch.terminationMessage();
    try {
      return file == null || !Files.exists(file)
          ? Optional.empty()
          : TerminationMessage.parse(Files.readString(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Names the PEU and how its process ended, if it has. */
  Optional<String> death() {
    if (process.isAlive()) {
      return Optional.empty();
    }
    int code = process.exitValue();
    return Optional.of(
        "PEU "
            + launch.index()
            + " (process "
            + process.pid()
            + ") "
            + (code > SIGNALLED
                ? "was killed by signal " + (code - SIGNALLED)
                : "ended with exit code " + code));
  }

  /**
   * Sends SIGTERM. {@link Process#destroy()} would also close the pipe, and lose the checkpoint.
   */
  void terminate() {
    process.toHandle().destroy();
  }

  void release() {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      kill();
    }
  }

  void kill() {
    process.toHandle().destroyForcibly();
  }

  boolean awaitExit(long deadlineNanos) throws InterruptedException {
    return process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  private void relayOutput() {
    try (InputStream output = process.getInputStream()) {
      output.transferTo(System.err);
    } catch (IOException e) {
      // The process is gone, and so is its output.
    }
  }
}
