package io.maha.spec.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.heuristics.Heuristic;
import io.maha.model.Model;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import javax.xml.stream.Location;

/** Compiles one source file in memory, against the model API and the heuristics' API. */
final class SourceCompiler {
  private SourceCompiler() {}

  /** The class files by their paths. Errors are thrown as {@code file:line: message}. */
  static Map<String, byte[]> compile(Path path, byte[] source) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw CodeFile.refusal(
          path, "cannot be compiled, since this Java has no compiler; use a JDK, or give a jar");
    }
    String classPath = locationOf(Model.class) + File.pathSeparator + locationOf(Heuristic.class);
    List<String> options = List.of("-proc:none", "-g", "-implicit:none", "-classpath", classPath);
    List<Source> sources = List.of(new Source(path, TextDecoder.decode(path.toString(), source)));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (Output output =
        new Output(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8))) {
      StringWriter crash = new StringWriter();
      if (compiler.getTask(crash, output, diagnostics, options, null, sources).call()) {
        return output.classes;
      }
      List<Problem> errors = errors(path, diagnostics);
      throw errors.isEmpty()
          ? CodeFile.refusal(
              path, "the compiler gave up: " + Problem.shorten(crash.toString().strip()))
          : new InvalidSpecException(errors);
    } catch (IOException e) {
      throw CodeFile.refusal(path, "cannot be compiled: " + e.getMessage());
    }
  }

  private static List<Problem> errors(Path path, DiagnosticCollector<JavaFileObject> diagnostics) {
    return diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(
            error ->
                new Problem(
                    path + (error.getLineNumber() > 0 ? ":" + error.getLineNumber() : ""),
                    "",
                    error
                        .getMessage(Locale.ROOT)
                        .replaceAll("\\s*\\R\\s*", "; ")
                        .replaceAll(" +", " ")))
        .toList();
  }

  private static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot find the jar of " + type, e);
    }
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path path, String text) {
      super(path.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As for {@code java File.java}, the file need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    final Map<String, byte[]> classes = new HashMap<>();

    Output(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(Path.of(path).toUri(), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(path, toByteArray());
            }
          };
        }
      };
    }
  }
}
