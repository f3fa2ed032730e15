package org.aleator.data.tables;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.InputException;

/** Phrases that the reader's messages share. */
final class Wording {
  private static final int MOST_LISTED = 5;

  private Wording() {}

  /** Such as "line 4" or "lines 4, 5, 9". */
  static String lines(List<Long> lines) {
    return (lines.size() == 1 ? "line " : "lines ") + some(lines);
  }

  /** The first few, and how many more there are. */
  static String some(Collection<?> items) {
    return items.stream().limit(MOST_LISTED).map(Object::toString).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }

  /** A cell in quotes, on one line and cut short if it is long. */
  static String quoted(String text) {
    return '"'
        + (text.length() > 60 ? text.substring(0, 57) + "..." : text).replaceAll("\\R", " ")
        + '"';
  }

  /** An option with its value, as a shell would take it. */
  static String option(String flag, String value) {
    return flag
        + " "
        + (value.matches("[\\w/.-]+") ? value : "'" + value.replaceAll("\\R", " ") + "'");
  }

  static InputException tooLarge(String file, String advice) {
    return new InputException(
        file
            + " is too large for the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory allowed. "
            + advice);
  }
}
