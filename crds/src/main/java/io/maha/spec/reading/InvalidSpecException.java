package io.maha.spec.reading;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Refuses a spec. The message has one line for each problem, and is fit to show as it is. */
public final class InvalidSpecException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_LISTED = 20;

  private final transient List<Problem> problems;

  public InvalidSpecException(List<Problem> problems) {
    super(
        problems.stream().limit(MAX_LISTED).map(Problem::toString).collect(Collectors.joining("\n"))
            + (problems.size() > MAX_LISTED
                ? "\nand " + (problems.size() - MAX_LISTED) + " more"
                : ""));
    this.problems = List.copyOf(problems);
  }

  public InvalidSpecException(String source, String field, String message) {
    this(List.of(new Problem(source, field, message)));
  }

  public static InvalidSpecException unreadable(Path file, IOException cause) {
    return new InvalidSpecException(file.toString(), "", describe(cause));
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    return cause instanceof AccessDeniedException
        ? "permission denied"
        : "cannot be read: " + cause.getMessage();
  }

  public List<Problem> problems() {
    return problems;
  }
}
