package org.aleator.runtime.options;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Option;

/** Reads the values of options that need no converter, and checks their ranges. */
final class Literals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");

  private Literals() {}

  static boolean isWhole(Class<?> type) {
    return type == int.class
        || type == Integer.class
        || type == long.class
        || type == Long.class
        || type == BigInteger.class;
  }

  static boolean isReal(Class<?> type) {
    return type == double.class || type == Double.class;
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<String> words(Class<?> enumType) {
    return Arrays.stream(enumType.getEnumConstants())
        .map(constant -> word((Enum<?>) constant))
        .toList();
  }

  /** The value; the last argument works out a number that is written as a formula, such as 2*pi. */
  static Object read(Declared option, Object given, Function<String, OptionalDouble> formula) {
    Class<?> type = option.type();
    if (option.converter().isPresent() && type.isInstance(given)) {
      return given;
    }
    String text = given.toString().strip();
    if (option.isSwitch()) {
      if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
        throw refusal(option, "true or false", text);
      }
      return Boolean.valueOf(text);
    } else if (isWhole(type)) {
      return whole(option, text, formula);
    } else if (isReal(type)) {
      return inRange(option, real(option, text, formula), text);
    } else if (type.isInstance(given)) {
      return given;
    } else if (type.isEnum()) {
      int index = words(type).indexOf(text);
      if (index < 0) {
        throw InputException.unknown(option.flag(), text, words(type));
      }
      return type.getEnumConstants()[index];
    } else if (type == Duration.class) {
      return duration(option, text);
    } else if (type == String.class
        && (given instanceof Number || given instanceof Path || given instanceof Boolean)) {
      return given.toString();
    }
    throw refusal(
        option, type == String.class ? "text" : "a " + type.getSimpleName(), Words.asText(given));
  }

  private static double real(
      Declared option, String text, Function<String, OptionalDouble> formula) {
    if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    if (text.matches("(?i)[+-]?inf(inity)?")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return formula.apply(text).orElseThrow(() -> refusal(option, "a number", text));
  }

  private static Object whole(
      Declared option, String text, Function<String, OptionalDouble> formula) {
    String digits = text.replace("_", "");
    BigDecimal value;
    if (NUMBER.matcher(digits).matches()) {
      value = new BigDecimal(digits);
    } else {
      double worked = formula.apply(text).orElse(Double.NaN);
      boolean exact = Math.abs(worked) <= 0x1p53 || text.matches("2\\^\\d{1,3}");
      if (!exact || !Double.isFinite(worked)) {
        throw refusal(
            option,
            Double.isFinite(worked)
                ? "written out in digits when it is this large"
                : "a whole number",
            text);
      }
      value = new BigDecimal(worked);
    }
    if (value.stripTrailingZeros().scale() > 0) {
      throw refusal(option, "a whole number", text);
    }
    inRange(option, value.doubleValue(), text);
    BigInteger whole = value.toBigInteger();
    boolean narrow = option.type() == int.class || option.type() == Integer.class;
    if (option.type() == BigInteger.class) {
      return whole;
    }
    if (whole.bitLength() > (narrow ? 31 : 63)) {
      throw refusal(
          option, "at most " + (narrow ? Integer.MAX_VALUE : Long.MAX_VALUE) + " in size", text);
    }
    return narrow ? (Object) whole.intValue() : (Object) whole.longValue();
  }

  private static Duration duration(Declared option, String text) {
    Matcher parts = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(ms|s|m|min|h|)").matcher(text);
    double amount = parts.matches() ? Double.parseDouble(parts.group(1)) : 0;
    if (amount == 0) {
      throw refusal(option, "a time such as 500ms, 30s, 5m or 2h", text);
    }
    double unit =
        switch (parts.group(2)) {
          case "ms" -> 1e6;
          case "m", "min" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos((long) Math.min(amount * unit, 1e18));
  }

  private static double inRange(Declared declared, double value, String text) {
    Option option = declared.option();
    if (Double.isNaN(value) || (Double.isInfinite(value) && !option.infinite())) {
      throw refusal(declared, "a finite number", text);
    }
    if (value < option.min()
        || value > option.max()
        || value <= option.above()
        || value >= option.below()) {
      throw refusal(declared, range(option), text);
    }
    return value;
  }

  /** The values allowed, in words; empty if all are. */
  static String range(Option option) {
    StringJoiner words = new StringJoiner(" and ");
    String[] relations = {"at least ", "greater than ", "at most ", "less than "};
    double[] bounds = {option.min(), option.above(), option.max(), option.below()};
    for (int i = 0; i < bounds.length; i++) {
      if (Double.isFinite(bounds[i])) {
        words.add(relations[i] + plain(bounds[i]));
      }
    }
    return words.toString();
  }

  static String plain(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e18;
    return whole
        ? Long.toString((long) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  private static InputException refusal(Declared option, String wanted, String text) {
    return new InputException(option.flag() + " must be " + wanted + ", not \"" + text + "\".");
  }
}
