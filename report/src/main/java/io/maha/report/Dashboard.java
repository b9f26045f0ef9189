package io.maha.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files of the service's page, which draws with the report's own scripts. */
public final class Dashboard {
  private static final String IMPORT_MAP =
      Report.MODULES.stream()
          .map(module -> ",\"maha/" + module + "\":\"./assets/" + module + ".js\"")
          .collect(
              Collectors.joining("", "{\"imports\":{\"uplot\":\"./assets/uPlot.esm.js\"", "}}"));

  private static final List<String> FOLDERS = List.of("dashboard/", "", Report.UPLOT);

  private Dashboard() {}

  public static String page() {
    return read("dashboard/page.html").replace("IMPORT_MAP", IMPORT_MAP);
  }

  /** Lets the page reach its own server and no other, and run no script that markup brings. */
  public static String securityPolicy() {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(IMPORT_MAP.getBytes(UTF_8));
      return "default-src 'none'; script-src 'self' 'sha256-"
          + Base64.getEncoder().encodeToString(hash)
          + "'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action"
          + " 'none'; frame-ancestors 'none'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** A script or a style sheet, by the name that the page asks for below {@code assets/}. */
  public static Optional<String> asset(String name) {
    return FOLDERS.stream()
        .filter(unused -> name.matches("\\w[\\w.]*\\.(js|css)"))
        .map(folder -> folder + name)
        .filter(path -> Report.class.getResource(path) != null)
        .findFirst()
        .map(Dashboard::read);
  }

  private static String read(String path) {
    try {
      return Report.resource(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
