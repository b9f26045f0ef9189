package io.maha.control;

import com.google.protobuf.TextFormat;
import io.maha.control.v1.PeuStatus;
import java.util.Optional;

/**
 * A PEU's last status, for when its process is gone: a version line, then protobuf's text format.
 * It leaves out the result's JSON and the warnings, to fit the 4,096 bytes that Kubernetes keeps.
 */
public final class TerminationMessage {
  private static final String HEADER = "# maha-peu 1\n";

  /** No character takes more than four bytes, even escaped. */
  private static final int MAX_FAILURE_CHARACTERS = 800;

  private TerminationMessage() {}

  public static String format(PeuStatus status) {
    PeuStatus.Builder brief = status.toBuilder().clearWarnings().clearMachine();
    if (status.hasResult()) {
      brief.getResultBuilder().clearJson();
    }
    String failure = status.getFailure().getMessage();
    if (failure.codePointCount(0, failure.length()) > MAX_FAILURE_CHARACTERS) {
      int end = failure.offsetByCodePoints(0, MAX_FAILURE_CHARACTERS);
      brief.getFailureBuilder().setMessage(failure.substring(0, end) + "...");
    }
    if (status.hasFailure()) {
      // The printer would pass these through, and the parser does not take all of them.
      brief
          .getFailureBuilder()
          .setMessage(brief.getFailure().getMessage().replaceAll("\\p{Cntrl}", " "));
    }
    return HEADER + TextFormat.printer().escapingNonAscii(false).printToString(brief);
  }

  /** Empty if the text is not a whole termination message, as after a kill. */
  public static Optional<PeuStatus> parse(String text) {
    if (!text.startsWith(HEADER)) {
      return Optional.empty();
    }
    PeuStatus.Builder status = PeuStatus.newBuilder();
    try {
      TextFormat.Parser.newBuilder().setAllowUnknownFields(true).build().merge(text, status);
    } catch (TextFormat.ParseException e) {
      return Optional.empty();
    }
    return Optional.of(status.build()).filter(PeuEnding::hasEnded);
  }
}
