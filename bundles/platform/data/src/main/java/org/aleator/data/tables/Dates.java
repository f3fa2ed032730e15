package org.aleator.data.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads dates, with or without a time, as days since 1970. A time with no zone is taken as it
 * stands.
 */
public final class Dates {
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/. ]) ?(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?(?:\\2|\\.?,? )(\\d{1,4})"
              + "(?:(?:T|,? )(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|([+-]\\d\\d):?(\\d\\d)?)?)?");

  /** Which comes first when both the day and the month are numbers. */
  public enum Order {
    DMY,
    MDY
  }

  private Dates() {}

  static boolean isDate(String text) {
    return !Double.isNaN(parse(text, Order.DMY)) || !Double.isNaN(parse(text, Order.MDY));
  }

  /** The days; NaN if the text is not a date. */
  public static double parse(String text, Order order) {
    if (text.length() < 6 || text.length() > 60) {
      return Double.NaN;
    }
    Matcher parts = DATE.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    boolean named =
        !Character.isDigit(text.charAt(parts.start(1)))
            || !Character.isDigit(text.charAt(parts.start(3)));
    boolean yearFirst = parts.group(1).matches("\\d{4}");
    boolean monthFirst =
        named ? !Character.isDigit(text.charAt(parts.start(1))) : order == Order.MDY;
    String year = parts.group(yearFirst ? 1 : 4);
    String day = parts.group(yearFirst ? 4 : monthFirst ? 3 : 1);
    if (year.length() % 2 == 1
        || !day.matches("\\d\\d?")
        || (!named
            && (parts.group(2).equals(" ")
                || (year.length() == 2 && parts.group(2).equals(".") && text.length() < 8)))) {
      return Double.NaN;
    }
    int number = Integer.parseInt(year);
    try {
      return (double)
              LocalDate.of(
                      year.length() == 4 ? number : number + (number < 69 ? 2000 : 1900),
                      month(parts.group(monthFirst && !yearFirst ? 1 : 3)),
                      Integer.parseInt(day))
                  .toEpochDay()
          + time(parts);
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private static int month(String text) {
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : 1
            + IntStream.range(0, 12)
                .filter(m -> MONTHS.get(m).startsWith(text.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(-1);
  }

  private static double time(Matcher parts) {
    IntToDoubleFunction part =
        group -> parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
    double hour =
        parts.group(8) == null
            ? part.applyAsDouble(5)
            : part.applyAsDouble(5) % 12 + (parts.group(8).equalsIgnoreCase("pm") ? 12 : 0);
    double zone =
        60 * part.applyAsDouble(9) + Math.copySign(part.applyAsDouble(10), part.applyAsDouble(9));
    return hour > 24 || part.applyAsDouble(6) > 59 || part.applyAsDouble(7) >= 61
        ? Double.NaN
        : (60 * (60 * hour + part.applyAsDouble(6) - zone) + part.applyAsDouble(7)) / 86_400;
  }
}
