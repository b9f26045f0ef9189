package io.maha.spec.code;

import io.maha.spec.reading.InvalidSpecException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * A .java file or a jar, loaded once for each content. Its classes run with all the rights of this
 * process. Every fault is an {@link InvalidSpecException} that names the file.
 */
public final class CodeFile {
  /** A system property: a folder that {@link #saveCompiled} has filled, which spares compiling. */
  public static final String COMPILED_FOLDER = "maha.compiled";

  private static final int MAX_SOURCE_BYTES = 4 << 20;
  private static final Map<String, MemoryClassLoader> LOADED = new ConcurrentHashMap<>();

  private final Path path;
  private final String sha256;
  private final MemoryClassLoader loader;

  private CodeFile(Path path, String sha256, MemoryClassLoader loader) {
    this.path = path;
    this.sha256 = sha256;
    this.loader = loader;
  }

  public static CodeFile load(Path path) {
    if (!isSource(path) && !path.toString().endsWith(".jar")) {
      throw refusal(path, "must be a .java file or a .jar");
    }
    byte[] bytes = read(path, isSource(path) ? MAX_SOURCE_BYTES : Jars.MAX_BYTES);
    String sha256 = Sha256.of(bytes);
    return new CodeFile(
        path,
        sha256,
        LOADED.computeIfAbsent(
            sha256 + isSource(path),
            unused ->
                new MemoryClassLoader(
                    isSource(path) ? compiled(path, bytes, sha256) : unpacked(path, bytes))));
  }

  public Path path() {
    return path;
  }

  /** Of the file's bytes. */
  public String sha256() {
    return sha256;
  }

  /** A maker of instances for each class of this kind, in the order of the classes' names. */
  public <T> List<Supplier<T>> implementations(Class<T> kind) {
    List<Supplier<T>> makers = new ArrayList<>();
    String unloadable = "";
    for (String name : loader.classNames()) {
      try {
        Class<?> type = Class.forName(name, false, loader);
        if (kind.isAssignableFrom(type)
            && !Modifier.isAbstract(type.getModifiers())
            && !type.isAnonymousClass()) {
          makers.add(maker(type.asSubclass(kind)));
        }
      } catch (ClassNotFoundException | LinkageError | SecurityException e) {
        // A jar with libraries in it has classes that nothing needs and that cannot be loaded.
        unloadable = "; " + name + " cannot be loaded: " + e;
      }
    }
    if (makers.isEmpty()) {
      throw refusal(path, "has no class that implements " + kind.getName() + unloadable);
    }
    return makers;
  }

  /** Leaves a source file's classes for other processes. */
  public void saveCompiled(Path folder) throws IOException {
    if (isSource(path)) {
      Files.write(
          Files.createDirectories(folder).resolve(sha256 + ".jar"), Jars.pack(loader.files()));
    }
  }

  private <T> Supplier<T> maker(Class<? extends T> type) {
    Constructor<? extends T> constructor;
    try {
      constructor = type.getDeclaredConstructor();
    } catch (NoSuchMethodException e) {
      throw refusal(path, type.getName() + " needs a constructor without arguments");
    }
    constructor.setAccessible(true);
    return () -> {
      try {
        return constructor.newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        throw refusal(
            path,
            type.getName() + " cannot be made: " + Objects.requireNonNullElse(e.getCause(), e));
      }
    };
  }

  private static Map<String, byte[]> compiled(Path path, byte[] source, String sha256) {
    String folder = System.getProperty(COMPILED_FOLDER);
    Path saved = folder == null ? null : Path.of(folder, sha256 + ".jar");
    return saved != null && Files.exists(saved)
        ? unpacked(saved, read(saved, Jars.MAX_BYTES))
        : SourceCompiler.compile(path, source);
  }

  private static Map<String, byte[]> unpacked(Path path, byte[] jar) {
    try {
      return Jars.unpack(jar);
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(path, "cannot be read as a jar: " + e.getMessage());
    }
  }

  private static byte[] read(Path path, int limit) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw refusal(path, "is larger than the limit of " + (limit >> 20) + " MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw InvalidSpecException.unreadable(path, e);
    }
  }

  private static boolean isSource(Path path) {
    return path.toString().endsWith(".java");
  }

  static InvalidSpecException refusal(Path path, String reason) {
    return new InvalidSpecException(path.toString(), "", reason);
  }
}
