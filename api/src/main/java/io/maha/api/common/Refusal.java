package io.maha.api.common;

import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import java.util.List;
import org.jboss.logging.Logger;

/** A request that the service will not carry out. The message is fit to show as it is. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Logger LOG = Logger.getLogger(Refusal.class);
  private static final int MAX_PROBLEMS = 100;

  /** Why, with the HTTP status and the gRPC code that say so. */
  public enum Kind {
    MALFORMED(400, 3),
    UNAUTHENTICATED(401, 16),
    FORBIDDEN(403, 7),
    NOT_FOUND(404, 5),
    CONFLICT(409, 9),
    TOO_LARGE(413, 8),
    INVALID_SPEC(422, 3),
    TOO_MANY(429, 8),
    INTERNAL(500, 13),
    UNAVAILABLE(503, 14);

    public final int httpStatus;
    public final int grpcCode;

    Kind(int httpStatus, int grpcCode) {
      this.httpStatus = httpStatus;
      this.grpcCode = grpcCode;
    }
  }

  private final Kind kind;
  private final transient List<Problem> problems;

  public Refusal(Kind kind, String message) {
    this(kind, message, List.of());
  }

  private Refusal(Kind kind, String message, List<Problem> problems) {
    super(message, null, false, false);
    this.kind = kind;
    this.problems = problems;
  }

  /** Blames one field or parameter. */
  public static Refusal of(Kind kind, String field, String cause) {
    Problem problem = new Problem(field, cause);
    return new Refusal(kind, problem.toString(), List.of(problem));
  }

  public static Refusal malformed(String field, String cause) {
    return of(Kind.MALFORMED, field, cause);
  }

  public static Refusal notFound(String what, String name) {
    return new Refusal(
        Kind.NOT_FOUND,
        new Problem("", "there is no " + what + " " + Problem.shorten(name)).toString());
  }

  /** What a caller is told about anything thrown. A fault of the service is only logged. */
  public static Refusal from(Throwable thrown) {
    if (thrown instanceof Refusal refusal) {
      return refusal;
    }
    if (thrown instanceof InvalidSpecException invalid) {
      return new Refusal(
          Kind.INVALID_SPEC,
          String.valueOf(invalid.getMessage()),
          invalid.problems().stream().limit(MAX_PROBLEMS).toList());
    }
    LOG.error("A request failed", thrown);
    return new Refusal(Kind.INTERNAL, "the service failed; its log has the cause");
  }

  public Kind kind() {
    return kind;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }

  public List<Problem> problems() {
    return problems;
  }
}
