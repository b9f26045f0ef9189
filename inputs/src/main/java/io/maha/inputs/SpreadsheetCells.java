package io.maha.inputs;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a spreadsheet adds to the data, and which looks like a comment or a name. */
final class SpreadsheetCells {
  private static final Pattern ERROR =
      Pattern.compile(
          "\\s*(#(?:(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!|NAME\\?|N/A))(?:[\\s,;|]|$)");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?");

  private SpreadsheetCells() {}

  /** Whether a cell is the label of a row of totals. */
  static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Throws the refusal if the text starts with what a failed formula leaves. */
  static void refuseError(String text, Function<String, InputException> refusal) {
    Matcher cell = ERROR.matcher(text);
    if (cell.lookingAt()) {
      throw refusal.apply(
          InputException.quote(cell.group(1))
              + " is a spreadsheet's error; mend or delete the row");
    }
  }
}
