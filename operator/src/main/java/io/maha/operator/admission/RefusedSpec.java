package io.maha.operator.admission;

/** A spec that cannot run here. The message starts with the field at fault. */
public final class RefusedSpec extends Exception {
  private static final long serialVersionUID = 1;

  RefusedSpec(String message) {
    super(message);
  }

  RefusedSpec(String field, String cause) {
    this(field + ": " + cause);
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
