package org.aleator.data.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How cells become text.
 *
 * @param quoting what the file's quotes mean
 * @param guard which apostrophes at the start of a cell are there only to keep it text
 * @param keepsWords whether NA and its kin are text like any other
 * @param na the further words for a missing cell
 */
record Labels(Quoting quoting, Guard guard, boolean keepsWords, List<String> na) {
  private static final Pattern GUARDED_FORMULA = Pattern.compile("'+[=+@\t\r-]");

  /** What quotes round a cell say. */
  enum Quoting {
    /** Nothing: every cell has them. */
    ALL,
    /** That it is text, so that "NA" is not missing. R quotes in this way. */
    TEXT,
    /** That it is meant exactly, with its blanks, even if it is empty. */
    EXACT
  }

  /** Where a writer of CSV has put an apostrophe before text. */
  enum Guard {
    NOWHERE,
    /** Before what a spreadsheet would run as a formula. */
    FORMULAS,
    EVERY_CELL
  }

  /** A cell's text; null if it is missing. */
  @Nullable String of(Cell cell) {
    if (!na.isEmpty() && na.contains(cell.text())) {
      return null;
    }
    if (cell.origin() == Cell.Origin.FORMATTED_TEXT
        || (cell.isQuoted() && quoting == Quoting.EXACT)) {
      return unguarded(cell.raw());
    }
    boolean text = keepsWords || (cell.isQuoted() && quoting == Quoting.TEXT);
    return cell.isEmpty() || (!text && Missing.isMissing(cell.text(), false))
        ? null
        : unguarded(cell.text());
  }

  String unguarded(String text) {
    boolean guarded =
        text.startsWith("'")
            && (guard == Guard.EVERY_CELL
                || (guard == Guard.FORMULAS && GUARDED_FORMULA.matcher(text).lookingAt()));
    return guarded ? text.substring(1) : text;
  }
}
