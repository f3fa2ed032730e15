package org.aleator.data.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads numbers as spreadsheets show them: grouped, with a decimal comma, a currency, a percent
 * sign or accounting brackets.
 */
final class FormattedNumbers {
  private static final String MONEY =
      "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|kr\\.?|z\u0142)";
  private static final Pattern OUTER =
      Pattern.compile(
          "'?(\\()?([+-])? ?(?:"
              + MONEY
              + " ?)?([+-])?([\\d.,](?:[\\d.,' ]*\\d)?\\.?)([eEdD][+-]?\\d+)? ?(%|"
              + MONEY
              + ")?(-|\\))?");
  private static final Pattern POINT = digits("\\.", "[,' ]");
  private static final Pattern COMMA = digits(",", "[.' ]");

  private FormattedNumbers() {}

  /** Groups are of three, or in the Indian way of two before the last three. */
  private static Pattern digits(String mark, String between) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}(?:"
            + between
            + "\\d{3}){1,6}|[1-9]\\d?(?:,\\d\\d){1,8}"
            + between
            + "\\d{3})(?:"
            + mark
            + "(\\d*))?");
  }

  /** Spares most words the patterns: a number has a digit, and few letters. */
  private static boolean mayBeNumber(String text) {
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
      letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
    }
    return digits > 0 && letters <= 4;
  }

  /** The number, given the decimal mark; NaN if the text is not one. */
  static double parse(String text, char mark) {
    if (text.length() > 400 || !mayBeNumber(text)) {
      return Double.NaN;
    }
    String plain =
        text.startsWith("=\"") && text.length() > 3 ? text.substring(2, text.length() - 1) : text;
    Matcher outer =
        OUTER.matcher(
            plain
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'')
                .replace('\u2009', ' '));
    if (!outer.matches() || (outer.group(1) != null) != ")".equals(outer.group(7))) {
      return Double.NaN;
    }
    Matcher inner = (mark == '.' ? POINT : COMMA).matcher(outer.group(4));
    List<String> signs =
        Stream.of(outer.group(2), outer.group(3), outer.group(7)).filter(Objects::nonNull).toList();
    if (!inner.matches()
        || signs.size() > 1
        || (outer.group(5) != null && outer.group(5).matches("[dD]\\d+"))) {
      return Double.NaN;
    }
    // A percentage moves the decimal point, so that 12.3% has the bits of 0.123.
    String whole = inner.group(1).replaceAll("\\D", "");
    String fraction = Objects.requireNonNullElse(inner.group(2), "");
    String digits =
        "%".equals(outer.group(6)) && !(whole + fraction).isEmpty()
            ? ("00" + whole).replaceFirst("(\\d\\d)$", ".$1") + fraction
            : whole + "." + fraction;
    return Numbers.parse(
        (signs.isEmpty() || signs.get(0).equals("+") ? "" : "-")
            + digits
            + (outer.group(5) == null ? "" : "e" + outer.group(5).substring(1)));
  }
}
