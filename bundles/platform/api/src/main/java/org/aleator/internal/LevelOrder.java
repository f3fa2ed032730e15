package org.aleator.internal;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The order of a text column's values in tables and figures: by their characters, except that the
 * intervals that {@code cut} makes, such as {@code (5,10]}, come first and in the order of their
 * ends.
 */
public final class LevelOrder {
  /** The order. */
  public static final Comparator<String> ORDER =
      Comparator.comparingDouble(LevelOrder::lowerEnd).thenComparing(Comparator.naturalOrder());

  private static final Pattern INTERVAL =
      Pattern.compile("[(\\[](-inf|-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?),[^,]+[)\\]]");

  private LevelOrder() {}

  private static double lowerEnd(String level) {
    if (level.startsWith("(") || level.startsWith("[")) {
      Matcher interval = INTERVAL.matcher(level);
      if (interval.matches()) {
        return Double.parseDouble(interval.group(1).replace("inf", "Infinity"));
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
