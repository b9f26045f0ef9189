package io.maha.e2e.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Packs test classes, to be run in a pod. */
final class Jars {
  private Jars() {}

  /** Holds the class, its nested classes, and the given text files. */
  static Path of(Class<?> type, Map<String, String> texts) throws IOException {
    Path file =
        Files.createTempFile(Path.of("target"), type.getSimpleName(), ".jar").toAbsolutePath();
    try (OutputStream out = Files.newOutputStream(file);
        JarOutputStream jar = new JarOutputStream(out)) {
      for (Class<?> member : type.getNestMembers()) {
        String name = member.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (InputStream bytes = type.getClassLoader().getResourceAsStream(name)) {
          bytes.transferTo(jar);
        }
      }
      for (Map.Entry<String, String> text : texts.entrySet()) {
        jar.putNextEntry(new JarEntry(text.getKey()));
        jar.write(text.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
