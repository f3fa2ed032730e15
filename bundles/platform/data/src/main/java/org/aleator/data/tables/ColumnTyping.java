package org.aleator.data.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/** One column's cells, while it is settled whether they are numbers, dates or text. */
final class ColumnTyping {
  private final String name;
  private final double[] numbers;
  private final @Nullable String[] words;
  private final TableReader options;
  private final IntFunction<String> place;

  /**
   * Each distinct word that is not missing among numbers, with its readings under a decimal point
   * and a decimal comma.
   */
  private final Map<String, double[]> readings = new LinkedHashMap<>();

  /**
   * The words are empty if every cell is a plain number. The last argument says where a row is in
   * the file.
   */
  ColumnTyping(
      String name,
      double[] numbers,
      @Nullable String[] words,
      TableReader options,
      IntFunction<String> place) {
    this.name = name;
    this.numbers = numbers;
    this.words = words;
    this.options = options;
    this.place = place;
    for (String word : words) {
      if (word != null
          && !readings.containsKey(word)
          && !Missing.isMissing(word, true)
          && !options.na().contains(word)) {
        double plain = Numbers.parse(word);
        boolean digits = word.chars().anyMatch(Character::isDigit);
        readings.put(
            word,
            new double[] {
              Double.isNaN(plain) && digits ? FormattedNumbers.parse(word, '.') : plain,
              word.indexOf('.') < 0 && !Double.isNaN(plain)
                  ? plain
                  : digits ? FormattedNumbers.parse(word, ',') : plain
            });
      }
    }
  }

  /**
   * The decimal mark that more of its cells can only be read with: 1 for a point, -1 for a comma, 0
   * if neither.
   */
  int vote() {
    int votes =
        readings.values().stream()
            .mapToInt(both -> Boolean.compare(Double.isNaN(both[1]), Double.isNaN(both[0])))
            .sum();
    boolean plainFractions =
        Arrays.stream(numbers).anyMatch(x -> x != Math.rint(x) && !Double.isNaN(x));
    return plainFractions ? 1 : Integer.signum(votes);
  }

  boolean isEmpty() {
    return readings.isEmpty() && Arrays.stream(numbers).allMatch(Double::isNaN);
  }

  /** The column, given the vote of the whole file. */
  Column settle(int fileVote) {
    if (options.text().stream().anyMatch(name::equalsIgnoreCase)) {
      return Column.ofText(name, labels());
    }
    if (readings.isEmpty()) {
      return Column.of(name, numbers);
    }
    int vote =
        options
            .decimal()
            .map(mark -> mark.equals(".") ? 1 : -1)
            .orElseGet(() -> vote() != 0 ? vote() : fileVote);
    double[] values = read(word -> Objects.requireNonNull(readings.get(word))[vote < 0 ? 1 : 0]);
    int strays = strays(values).length;
    if (2L * strays > Arrays.stream(values).filter(x -> !Double.isNaN(x)).count() + strays) {
      return datesOrText();
    }
    OptionalInt unclear =
        IntStream.range(0, words.length)
            .filter(
                row ->
                    vote == 0
                        && isWord(row)
                        && String.valueOf(words[row]).contains(",")
                        && !Double.isNaN(values[row]))
            .findFirst();
    if (unclear.isPresent()) {
      return spoiled(
          unclear.getAsInt(),
          "is ambiguous: the comma may mark decimals or thousands. Add --decimal , or --decimal . to say which mark is the decimal one.");
    }
    return strays == 0 ? Column.of(name, values) : stray(values, "a number");
  }

  private Column datesOrText() {
    Function<Dates.Order, double[]> as = order -> read(word -> Dates.parse(word, order));
    double[] dayFirst =
        readings.keySet().stream().limit(20).anyMatch(Dates::isDate)
            ? as.apply(options.dates().orElse(Dates.Order.DMY))
            : new double[0];
    double[] monthFirst =
        dayFirst.length == 0 || options.dates().isPresent() ? dayFirst : as.apply(Dates.Order.MDY);
    double[] days =
        dayFirst.length == 0 || strays(dayFirst).length <= strays(monthFirst).length
            ? dayFirst
            : monthFirst;
    if (days.length == 0
        || strays(days).length > Arrays.stream(days).filter(x -> !Double.isNaN(x)).count()
        || Arrays.stream(numbers).anyMatch(x -> !Double.isNaN(x))) {
      return Column.ofText(name, labels());
    }
    int differing = Arrays.mismatch(dayFirst, monthFirst);
    if (differing >= 0 && strays(dayFirst).length == strays(monthFirst).length) {
      return spoiled(
          differing,
          "is ambiguous: the day or the month may come first. Add --dates dmy or --dates mdy.");
    }
    return strays(days).length == 0 ? Column.ofDates(name, days) : stray(days, "a date");
  }

  private boolean isWord(int row) {
    return words[row] != null && readings.containsKey(words[row]);
  }

  private double[] read(ToDoubleFunction<String> reading) {
    Map<String, Double> known = new HashMap<>();
    return IntStream.range(0, numbers.length)
        .mapToDouble(
            row ->
                isWord(row)
                    ? known.computeIfAbsent(String.valueOf(words[row]), reading::applyAsDouble)
                    : numbers[row])
        .toArray();
  }

  private int[] strays(double[] values) {
    return IntStream.range(0, words.length)
        .filter(row -> Double.isNaN(values[row]) && isWord(row))
        .toArray();
  }

  private Column stray(double[] values, String what) {
    int row = strays(values)[0];
    String word = String.valueOf(words[row]);
    return spoiled(
        row,
        "is not "
            + what
            + ". To read it as missing, add --na "
            + (word.matches("[\\w/.-]+") ? word : "'" + word + "'")
            + "; to read the column as text, --text.");
  }

  private Column spoiled(int row, String fault) {
    return Column.spoiled(
        name,
        labels(),
        place.apply(row) + ", column \"" + name + "\": \"" + words[row] + "\" " + fault);
  }

  private @Nullable String[] labels() {
    Column plain = Column.of(name, numbers);
    return IntStream.range(0, numbers.length)
        .mapToObj(row -> words.length == 0 || words[row] == null ? plain.label(row) : words[row])
        .map(
            word ->
                word == null || Missing.isMissing(word, false) || options.na().contains(word)
                    ? null
                    : word)
        .toArray(String[]::new);
  }
}
