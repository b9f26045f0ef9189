package io.maha.api.rest;

import io.maha.api.common.Disk;
import jakarta.ws.rs.core.Response;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.resteasy.reactive.PathPart;

/** Sends what tenants have made so that no browser takes it for a page of the service. */
final class Downloads {
  private Downloads() {}

  /** What is written after this moment is left out, so that the length holds. */
  static Response of(Path file, String name) {
    String type =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "json" -> "application/json";
          case "csv" -> "text/csv; charset=utf-8";
          case "html" -> "text/html; charset=utf-8";
          default -> "application/octet-stream";
        };
    return as(file, name, type);
  }

  static Response as(Path file, String name, String type) {
    return Response.ok(new PathPart(file, 0, Disk.unchecked(() -> Files.size(file))), type)
        .header(
            "Content-Disposition",
            "attachment; filename=\""
                + name.replaceAll("^.*/", "").replaceAll("[^\\w.-]", "_")
                + "\"")
        .header("Content-Security-Policy", "sandbox")
        .build();
  }
}
