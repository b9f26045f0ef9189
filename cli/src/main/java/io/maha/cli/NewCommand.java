package io.maha.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.runtime.store.DurableFiles;
import io.maha.runtime.store.FileFaults;
import io.maha.spec.reading.InvalidSpecException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Writes a working model and its spec, to be edited.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NewCommand implements Runnable {
  private static final String NAME = "[A-Za-z][A-Za-z0-9]{0,40}([-_][A-Za-z0-9]{1,20}){0,5}";

  @Spec CommandSpec command;

  @Parameters(paramLabel = "NAME", description = "Such as birds, or models/my-birds.")
  Path target;

  @Override
  public void run() {
    String given = String.valueOf(target.getFileName());
    if (!given.matches(NAME)) {
      throw new ParameterException(
          command.commandLine(),
          "a NAME starts with a letter and has only letters, digits and single hyphens, such as"
              + " my-birds");
    }
    String name = given.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    String source = template("Model.java.template");
    String type = className(name, source);
    Path model = target.resolveSibling(type + ".java");
    Path spec = target.resolveSibling(name + ".yaml");
    for (Path file : List.of(model, spec)) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InvalidSpecException(file.toString(), "", "exists already; choose another name");
      }
    }
    write(model, source.replace("${class}", type));
    write(spec, template("spec.yaml.template").replace("${class}", type).replace("${name}", name));
    command
        .commandLine()
        .getOut()
        .printf(
            "Wrote %s and %s. Run them with: maha run %2$s%n",
            Terminal.shellWord(model), Terminal.shellWord(spec));
  }

  /** A class that the template uses cannot give its name to the model. */
  private static String className(String name, String source) {
    String type =
        Stream.of(name.split("-", -1))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    String code = source.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|\"[^\"]*\"", "");
    return List.of(code.split("\\W+", -1)).contains(type) ? type + "Model" : type;
  }

  private static String template(String name) {
    try (InputStream in =
        Objects.requireNonNull(NewCommand.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Path file, String text) {
    try {
      DurableFiles.createDirectories(file.toAbsolutePath().resolveSibling("").normalize());
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new InvalidSpecException(
          file.toString(), "", "cannot be written: " + FileFaults.cause(e));
    }
  }
}
