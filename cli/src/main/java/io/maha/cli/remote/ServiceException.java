package io.maha.cli.remote;

import io.maha.spec.reading.Problem;
import java.util.List;

/** The service has refused a request, or cannot be reached. The message is fit to show. */
public final class ServiceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient List<Problem> problems;

  /** The status is 0 if there was no answer. */
  ServiceException(int status, String message, List<Problem> problems) {
    super(message);
    this.status = status;
    this.problems = problems;
  }

  /** Whether the user must change the command or its files. */
  public boolean blamesInput() {
    return status / 100 == 4 && status != 409 && status != 429;
  }

  boolean isTransient() {
    return status == 0 || status == 429 || (status >= 502 && status <= 504);
  }

  List<Problem> problems() {
    return problems;
  }
}
