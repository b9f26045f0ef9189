package io.maha.e2e.service;

import io.maha.api.contract.Maha;
import io.maha.control.LoopbackPorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A PostgreSQL server of the test's own, on loopback. Its programs must be on the PATH. */
final class Postgres {
  private final String password = UUID.randomUUID().toString();
  private final Maha shell;
  private final int port;

  Postgres(Path folder) throws IOException, InterruptedException {
    shell = new Maha(folder, Map.of("PGPASSWORD", password));
    port = LoopbackPorts.one();
    if (isRoot()) {
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    Files.writeString(folder.resolve("password"), password);
    run("initdb", "--no-sync", "-U", "maha", "-A", "scram-sha-256", "--pwfile=password", "data");
    run("pg_ctl", "start", "-D", "data", "-l", "log", "-o", "-h 127.0.0.1 -k '' -p " + port);
  }

  /** Makes a database, and returns the service's settings for it. */
  Map<String, String> database(String name) throws IOException, InterruptedException {
    run("createdb", "-h", "127.0.0.1", "-p", Integer.toString(port), "-U", "maha", name);
    return Map.of(
        "MAHA_DATABASE_URL",
        "jdbc:postgresql://127.0.0.1:" + port + "/" + name,
        "MAHA_DATABASE_USER",
        "maha",
        "MAHA_DATABASE_PASSWORD",
        password);
  }

  void stop() throws IOException, InterruptedException {
    run("pg_ctl", "stop", "-D", "data", "-m", "fast");
  }

  private void run(String... arguments) throws IOException, InterruptedException {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.addAll(List.of(arguments));
    shell.programExits(0, command);
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }
}
