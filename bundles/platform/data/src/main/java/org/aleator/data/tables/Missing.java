package org.aleator.data.tables;

import java.util.Locale;
import java.util.Set;

/** The words for a missing cell. */
final class Missing {
  private static final Set<String> ALWAYS =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "#NA", "<NA>", "NULL", "null", "NaN", "\\N", "#NV");

  /** Among text these may be real values. */
  private static final Set<String> AMONG_NUMBERS =
      Set.of(
          "na", "n/a", "n.a.", "nan", "-nan", "none", "nil", "null", "missing", "nat", ".", "..",
          "-", "--", "?", "\u2013", "\u2014", "#div/0!", "#value!", "#ref!", "#num!", "#name?",
          "#null!");

  private Missing() {}

  static boolean isMissing(String cell, boolean amongNumbers) {
    return ALWAYS.contains(cell)
        || (amongNumbers
            && cell.length() <= 7
            && AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Whether it is a word that is missing among numbers, and could mean zero or be a label. */
  static boolean isDoubtful(String cell) {
    return isMissing(cell, true) && !isMissing(cell, false) && !cell.matches("(?i)-?nan|n/?a|nat");
  }
}
