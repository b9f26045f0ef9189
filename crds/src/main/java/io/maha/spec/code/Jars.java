package io.maha.spec.code;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A jar's files, by their paths. */
final class Jars {
  /** Packed or unpacked. */
  static final int MAX_BYTES = 256 << 20;

  private Jars() {}

  static Map<String, byte[]> unpack(byte[] jar) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    int room = MAX_BYTES;
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] content = in.readNBytes(room + 1);
        room -= content.length;
        if (room < 0) {
          throw new ZipException("it holds more than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        files.put(entry.getName(), content);
      }
    }
    if (files.isEmpty()) {
      throw new ZipException("it is empty, or not a zip archive");
    }
    return files;
  }

  static byte[] pack(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(jar)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return jar.toByteArray();
  }
}
