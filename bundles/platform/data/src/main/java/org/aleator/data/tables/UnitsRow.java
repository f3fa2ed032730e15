package org.aleator.data.tables;

import java.util.regex.Pattern;

/** Recognises a row under the header that gives the columns' units. */
final class UnitsRow {
  private static final String UNIT =
      "(?:[kcdmn\u00b5\u03bcuMG]?(?:g|m|s|l|L|mol|Pa|W|Wh|J|V|A|Hz|B)|min|h|hrs?|days?|weeks?|months?|years?|yrs?|mmHg|bpm|ppm|ppb"
          + "|lbs?|oz|ft|mph|ha|\u00b0[CF]?|deg[CF]?|K|%|\\p{Sc}|USD|EUR|GBP)(?:\\^?-?[23]|[\u00b2\u00b3])?";

  /** A known unit, or a ratio of them. A word such as "n.d." or "<LOD" is data, and is not one. */
  private static final Pattern KNOWN =
      Pattern.compile("[(\\[]?" + UNIT + "(?:/" + UNIT + "){0,3}[)\\]]?");

  private UnitsRow() {}

  /**
   * Whether it has a unit over some column of values, and nothing but units and gaps. A unit that
   * an option names, or that is marked as text, is taken for a cell of the table.
   */
  static boolean is(Row row, Row names, ColumnProfile profile, ReadingOptions options) {
    boolean plain =
        row.cells().stream()
            .noneMatch(cell -> cell.origin() == Cell.Origin.FORMATTED_TEXT || cell.isQuoted());
    return plain
        && row.cells().stream()
            .allMatch(cell -> profile.isMissing(cell) || KNOWN.matcher(cell.text()).matches())
        && profile
            .valueColumns()
            .anyMatch(
                j ->
                    !profile.isMissing(row.cell(j))
                        && options.text().stream()
                            .noneMatch(names.cell(j).text()::equalsIgnoreCase));
  }
}
