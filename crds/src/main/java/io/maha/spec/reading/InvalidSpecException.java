package io.maha.spec.reading;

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

  public List<Problem> problems() {
    return problems;
  }
}
