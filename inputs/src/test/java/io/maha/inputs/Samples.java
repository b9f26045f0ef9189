package io.maha.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.model.Graph;
import io.maha.model.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;

/** Reads texts as files. In a text, "~" stands for a line's end. */
final class Samples {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private Samples() {}

  static Input read(String text) {
    return read(text, "");
  }

  static Input read(String text, String extension) {
    return read(text.replace('~', '\n').getBytes(UTF_8), extension);
  }

  static Input read(byte[] bytes, String extension) {
    try {
      Path file = Files.createTempFile("sample" + COUNT.incrementAndGet() + "-", extension);
      try {
        return Inputs.read(Files.write(file, bytes));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Graph graph(String text) {
    return ((GraphInput) read(text)).graph();
  }

  static Trace trace(String text) {
    return ((TraceInput) read(text)).trace();
  }

  /** Each edge as "a-b", with the names in alphabetical order. */
  static Set<String> edges(Graph graph) {
    Set<String> edges = new TreeSet<>();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int neighbour : graph.neighbours(vertex)) {
        edges.add(edge(graph.name(vertex), graph.name(neighbour)));
      }
    }
    return edges;
  }

  static String edge(String a, String b) {
    return a.compareTo(b) < 0 ? a + "-" + b : b + "-" + a;
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
