package org.aleator.data.formulas;

import java.util.Locale;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.data.tables.Dates;

/**
 * Dates in a formula over a table. Left alone, 2024-02-01 would be the subtraction that gives 2021.
 */
final class DateLiterals {
  private static final Pattern DATE =
      Pattern.compile(
          "(?<![\\w.`])([\"']?)((\\d{4}([-/])\\d\\d?\\4\\d\\d?(?:[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)?)"
              + "|\\d\\d?([-/.])\\d\\d?\\5\\d{4})\\1(?![\\w.`])");

  private DateLiterals() {}

  /** The formula with each date as its days since 1970, if it names a column of dates. */
  static String asDays(String formula, Table table) {
    String lower = formula.toLowerCase(Locale.ROOT);
    if (table.columns().stream()
        .noneMatch(
            column -> column.isDate() && lower.contains(column.name().toLowerCase(Locale.ROOT)))) {
      return formula;
    }
    return DATE.matcher(formula)
        .replaceAll(
            date -> {
              double days = Dates.parse(date.group(2), Dates.Order.DMY);
              if (date.group(3) == null || Double.isNaN(days)) {
                throw new InputException(
                    date.group(2)
                        + " in "
                        + formula
                        + " is not a date in the form 2024-02-01. If it is arithmetic, put spaces in it.");
              }
              return "(" + days + ")";
            });
  }
}
