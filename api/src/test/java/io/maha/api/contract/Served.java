package io.maha.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code maha serve} on a free port, with its data in the working folder. */
public final class Served implements AutoCloseable {
  private static final Pattern GREETING =
      Pattern.compile("maha serves (\\S+)\n(?:.*MAHA_TOKEN=(\\S+))?.*\n", Pattern.DOTALL);

  private final Path log;
  private final Process process;
  private final Rest admin;

  public Served(Maha maha, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("serve", "--port", "0"));
    arguments.addAll(List.of(options));
    log = Files.createTempFile(maha.folder(), "serve", ".log");
    process =
        maha.process(Maha.command(arguments))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Rest.await("the service's greeting")
        .until(() -> !process.isAlive() || GREETING.matcher(log()).find());
    Matcher greeting = GREETING.matcher(log());
    assertThat(greeting.find()).as(log()).isTrue();
    admin =
        new Rest(URI.create(greeting.group(1)), greeting.group(2) == null ? "" : greeting.group(2));
  }

  /** The holder of the token that was printed, if one was. */
  public Rest admin() {
    return admin;
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  /** Ends the service and its runs at once, with no chance to save anything. */
  public void kill() {
    List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
    all.add(process.toHandle());
    all.forEach(ProcessHandle::destroyForcibly);
    // An orphan stays a zombie where nothing reaps it, and has no command then.
    Rest.await("the end of all processes")
        .until(() -> all.stream().allMatch(one -> one.info().command().isEmpty()));
  }

  /** Stops it as SIGTERM does. */
  @Override
  public void close() {
    process.destroy();
    try {
      Rest.await("the service's end").until(() -> !process.isAlive());
    } finally {
      kill();
    }
  }
}
