package io.maha.operator.lifecycle;

/**
 * Why a run waits, stops or fails.
 *
 * @param reason one word, for a condition or an event
 */
public record Cause(String reason, String message) {
  public static final String INVALID_SPEC = "InvalidSpec";

  private static final int MAX_MESSAGE = 1000;

  public Cause {
    if (message.codePointCount(0, message.length()) > MAX_MESSAGE) {
      message = message.substring(0, message.offsetByCodePoints(0, MAX_MESSAGE)) + "...";
    }
  }

  public boolean blamesSpec() {
    return reason.equals(INVALID_SPEC);
  }
}
