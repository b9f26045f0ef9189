package io.maha.api.common;

/** The service cannot start as it is set up. The message is fit to show as it is. */
public final class BadSetupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadSetupException(String message) {
    super(message);
  }
}
