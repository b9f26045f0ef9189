package io.maha.inputs;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a spreadsheet writes where a formula has failed, which looks like a comment or a name. */
final class ErrorCells {
  private static final Pattern CELL =
      Pattern.compile(
          "\\s*(#(?:(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!|NAME\\?|N/A))(?:[\\s,;|]|$)");

  private ErrorCells() {}

  /** Throws the refusal if the text starts with such a cell. */
  static void refuse(String text, Function<String, InputException> refusal) {
    Matcher cell = CELL.matcher(text);
    if (cell.lookingAt()) {
      throw refusal.apply(
          InputException.quote(cell.group(1))
              + " is a spreadsheet's error; mend or delete the row");
    }
  }
}
