package io.maha.api.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.api.common.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The end of a folder of logs, taken in the order of their names. */
final class LogTail {
  private static final int MAX_BYTES = 4 << 20;

  private LogTail() {}

  static String of(Path folder, int maxLines) {
    List<Path> files = new ArrayList<>(Disk.files(folder).keySet());
    files.removeIf(file -> !file.toString().endsWith(".log"));
    Deque<String> tail = new ArrayDeque<>();
    int room = MAX_BYTES;
    for (int file = files.size() - 1; file >= 0 && room > 0 && tail.size() < maxLines; file--) {
      byte[] end = end(files.get(file), room);
      room -= end.length;
      List<String> lines = new String(end, UTF_8).lines().toList();
      for (int line = lines.size() - 1; line >= 0 && tail.size() < maxLines; line--) {
        tail.addFirst(lines.get(line) + "\n");
      }
    }
    return String.join("", tail);
  }

  private static byte[] end(Path file, int bytes) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - bytes));
      return in.readNBytes(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
