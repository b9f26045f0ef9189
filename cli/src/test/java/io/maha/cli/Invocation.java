package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** One command as a shell would run it: in a process group of its own, which Ctrl-C reaches. */
final class Invocation {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Only a hang takes this long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  final Process process;
  private final Path stdout;
  private final Path stderr;

  Invocation(ProcessBuilder builder, Path logs) throws IOException {
    stdout = Files.createDirectory(logs).resolve("stdout");
    stderr = logs.resolve("stderr");
    // A build that runs in the background would pass on that it ignores SIGINT.
    builder.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));
    process = builder.redirectOutput(stdout.toFile()).redirectError(stderr.toFile()).start();
  }

  String out() throws IOException {
    return Files.readString(stdout);
  }

  String err() throws IOException {
    return Files.readString(stderr);
  }

  int exitCode() throws Exception {
    return exitCodeWithin(PATIENCE);
  }

  int exitCodeWithin(Duration limit) throws Exception {
    boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    assertThat(ended).as("ended within %s, having said:%n%s", limit, err()).isTrue();
    return process.exitValue();
  }

  Invocation exits(int code) throws Exception {
    int actual = exitCode();
    assertThat(actual).as("the exit code, after:%n%s", err()).isEqualTo(code);
    return this;
  }

  /** Standard output of a command that succeeds, which must be one JSON object. */
  JsonNode result() throws Exception {
    return JSON.readTree(exits(0).out());
  }

  /** Waits for something that the running command should bring about. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        assertThat(condition.call()).as("%s, after:%n%s", what, err()).isTrue();
      }
      Thread.sleep(3);
    }
  }

  List<ProcessHandle> peus() {
    return process.children().toList();
  }

  Optional<ProcessHandle> peu(int index) {
    return process
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains(" --index=" + index + " "))
        .findFirst();
  }

  void pressCtrlC() throws Exception {
    signal("INT", -process.pid());
  }

  /** Ends every process at once, as a power cut would. */
  void killAll() throws Exception {
    signal("KILL", -process.pid());
    exitCode();
  }

  static void signal(String name, long target) throws Exception {
    Process kill = new ProcessBuilder("bash", "-c", "kill -s " + name + " -- " + target).start();
    assertThat(kill.waitFor()).isZero();
  }

  /** Whether a process is gone. An orphan stays a zombie where nothing reaps it. */
  static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  void destroy() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
