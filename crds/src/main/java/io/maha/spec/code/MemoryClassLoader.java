package io.maha.spec.code;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Classes and resources held in memory, so that rebuilding a file does not disturb its run. They
 * come before maha's own, which lets a user bring an edited copy of a built-in model.
 */
final class MemoryClassLoader extends ClassLoader {
  private static final String CLASS = ".class";

  /** What a user's code and the engine must agree on, even if a jar has its own copy. */
  private static final String SHARED = "io\\.maha\\.(model|heuristics)\\.[^.]+|java\\..*";

  private final SortedMap<String, byte[]> files;

  MemoryClassLoader(Map<String, byte[]> files) {
    super(MemoryClassLoader.class.getClassLoader());
    this.files = new TreeMap<>(files);
  }

  Map<String, byte[]> files() {
    return files;
  }

  List<String> classNames() {
    return files.keySet().stream()
        .filter(path -> path.endsWith(CLASS) && !path.contains("-"))
        .map(path -> path.substring(0, path.length() - CLASS.length()).replace('/', '.'))
        .toList();
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    byte[] own = files.get(name.replace('.', '/') + CLASS);
    if (own == null || name.matches(SHARED)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : defineClass(name, own, 0, own.length);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    byte[] own = files.get(name);
    return own == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(own);
  }
}
