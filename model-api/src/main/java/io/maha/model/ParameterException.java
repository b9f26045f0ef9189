package io.maha.model;

/** Refuses a parameter for a reason that its bounds cannot express. */
public final class ParameterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String parameter;

  /** The reason follows the parameter's name in the message: "must not exceed speed". */
  public ParameterException(String parameter, String reason) {
    super(reason);
    this.parameter = parameter;
  }

  public String parameter() {
    return parameter;
  }
}
