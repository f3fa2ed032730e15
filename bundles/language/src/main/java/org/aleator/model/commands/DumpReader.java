package org.aleator.model.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/** Reads R's dump format, as {@code dump} and {@code stan_rdump} write numbers and arrays. */
final class DumpReader {
  /** How such a file begins, after any comments. */
  static final Pattern OPENING =
      Pattern.compile("(?:\\s|#[^\\n]*+)*+[\"'`]?[A-Za-z.][\\w.]*[\"'`]?\\s*<-");

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:\\s|#[^\\n]*+)*+(<-|[\"'`][^\"'`]*[\"'`]|[-+]?\\.?\\d[\\d.]*(?:[eE][-+]?\\d+)?L?|[-+]?[\\w.]+|\\S|\\z)");

  private final String file;
  private final String text;
  private final Matcher tokens;
  private String token = "";

  private DumpReader(String file, String text) {
    this.file = file;
    this.text = text;
    this.tokens = TOKEN.matcher(text);
    next();
  }

  /** The variables, with arrays nested by their first index, as in Stan's JSON. */
  static Map<String, @Nullable Object> read(String file, String text) {
    DumpReader reader = new DumpReader(file, text);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    while (!reader.token.isEmpty()) {
      String name = reader.next().replaceAll("[\"'`]", "");
      reader.expect("<-");
      values.put(name, reader.value());
      reader.skip(";");
    }
    return values;
  }

  private Object value() {
    if (!skip("structure")) {
      boolean isList = token.matches("c|integer|double|numeric");
      double[] numbers = numbers();
      return isList || numbers.length != 1 ? numbers : (Object) numbers[0];
    }
    expect("(");
    double[] numbers = numbers();
    expect(",");
    if (!skip(".Dim") && !skip("dim")) {
      throw fault("the dimensions, as .Dim");
    }
    expect("=");
    double[] sizes = numbers();
    if (sizes.length == 0
        || Arrays.stream(sizes).anyMatch(size -> size < 0 || size != Math.rint(size))
        || Arrays.stream(sizes).reduce(1, (a, b) -> a * b) != numbers.length) {
      throw fault("dimensions whose product is the count of values, " + numbers.length + ",");
    }
    expect(")");
    return nested(numbers, sizes, 0, 0, 1);
  }

  /** R stores an array with its first index changing fastest. */
  private static Object nested(double[] numbers, double[] sizes, int depth, int first, int stride) {
    int size = (int) sizes[depth];
    IntStream places = IntStream.range(0, size).map(i -> first + i * stride);
    return depth == sizes.length - 1
        ? places.mapToDouble(place -> numbers[place]).toArray()
        : places
            .mapToObj(place -> nested(numbers, sizes, depth + 1, place, stride * size))
            .toList();
  }

  private double[] numbers() {
    if (skip("integer") || skip("double") || skip("numeric")) {
      expect("(");
      double[] zeros = new double[token.equals(")") ? 0 : (int) Math.max(0, number())];
      expect(")");
      return zeros;
    }
    if (skip("c")) {
      expect("(");
      DoubleStream.Builder all = DoubleStream.builder();
      for (boolean more = !token.equals(")"); more; more = skip(",")) {
        Arrays.stream(numbers()).forEach(all);
      }
      expect(")");
      return all.build().toArray();
    }
    double from = number();
    double to = skip(":") ? number() : from;
    return Double.compare(from, to) == 0
        ? new double[] {from}
        : IntStream.rangeClosed(0, (int) Math.abs(to - from))
            .mapToDouble(i -> from + Math.signum(to - from) * i)
            .toArray();
  }

  private double number() {
    String word = token.replaceFirst("L$", "").replaceFirst("(?i)inf(inity)?$", "Infinity");
    try {
      double number = Double.parseDouble(word);
      next();
      return number;
    } catch (NumberFormatException notANumber) {
      throw fault("a number");
    }
  }

  private String next() {
    String taken = token;
    token = tokens.find() ? tokens.group(1) : "";
    return taken;
  }

  private boolean skip(String word) {
    return token.equals(word) && !next().isEmpty();
  }

  private void expect(String word) {
    if (!skip(word)) {
      throw fault("'" + word + "'");
    }
  }

  private InputException fault(String wanted) {
    long line =
        1
            + text.chars()
                .limit(token.isEmpty() ? text.length() : tokens.start(1))
                .filter(c -> c == '\n')
                .count();
    return new InputException(
        "%s line %d is not in R's dump format: it needs %s before %s."
            .formatted(file, line, wanted, token.isEmpty() ? "its end" : "'" + token + "'"));
  }
}
