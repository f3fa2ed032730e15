package org.aleator.data.tables;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Reads plain numbers, correctly rounded, the same way in every locale. */
public final class Numbers {
  /** The powers of ten that are exact. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Numbers() {}

  /** The number; NaN if the text is not one. */
  public static double parse(String text) {
    return parse(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
  }

  static double parse(byte[] text, int from, int to) {
    int end = Math.min(to, text.length);
    boolean negative = from < end && text[from] == '-';
    int first = negative || (from < end && text[from] == '+') ? from + 1 : from;
    int at = first;
    int point = -1;
    long digits = 0;
    boolean fits = true;
    for (; at < end; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        fits &= digits < 400_000_000_000_000_000L;
        digits = 10 * digits + digit;
      } else if (text[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    if (at - first == (point < 0 ? 0 : 1)) {
      String word =
          end - first == 3 || end - first == 8
              ? new String(text, first, end - first, StandardCharsets.ISO_8859_1)
              : "";
      return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")
          ? negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
          : Double.NaN;
    }
    int exponent = at == end ? 0 : exponent(text, at, end);
    if (exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    double size = fits ? scaled(digits, exponent - (point < 0 ? 0 : at - point - 1)) : Double.NaN;
    return Double.isNaN(size)
        ? Double.parseDouble(new String(text, from, end - from, StandardCharsets.ISO_8859_1))
        : negative ? -size : size;
  }

  /** Whether a plain number is digits that a double would not give back: 007, or too many. */
  static boolean isCode(byte[] text, int from, int to, double value) {
    if (!(Math.abs(value) >= 1e15 || (text[from] == '0' && to - from > 1))) {
      return false;
    }
    for (int at = from + 1; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return false;
      }
    }
    return true;
  }

  /** The value of an "e" and its digits; the least int if that is not what is there. */
  private static int exponent(byte[] text, int from, int end) {
    int first =
        from + 1 < end && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
    int value = (text[from] | 0x20) == 'e' && first < end ? 0 : -1;
    for (int at = first; at < end && value >= 0; at++) {
      value =
          text[at] >= '0' && text[at] <= '9'
              ? Math.min(100_000_000, 10 * value + text[at] - '0')
              : -1;
    }
    return value < 0 ? Integer.MIN_VALUE : text[from + 1] == '-' ? -value : value;
  }

  /**
   * The digits times ten to the power, from two doubles' worth of precision; NaN if that does not
   * settle the rounding.
   */
  private static double scaled(long digits, int power) {
    if (Math.abs(power) >= POWERS.length) {
      return Double.NaN;
    }
    double high = (double) digits;
    double ten = POWERS[Math.abs(power)];
    double rough = power < 0 ? high / ten : high * ten;
    if (digits < 1L << 53) {
      return rough;
    }
    double low = (double) (digits - (long) high);
    double rest =
        power < 0
            ? (Math.fma(-rough, ten, high) + low) / ten
            : Math.fma(high, ten, -rough) + low * ten;
    double slack = rough * 0x1p-90;
    return rough + (rest + slack) == rough + (rest - slack) ? rough + rest : Double.NaN;
  }
}
