package org.aleator.api.data;

import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/** A named column of numbers or of text, either of which may have missing cells. Immutable. */
public final class Column {
  private final String name;
  private final double @Nullable [] numbers;
  private final @Nullable String @Nullable [] text;
  private final String whyText;
  private final boolean dates;

  private Column(
      String name,
      double @Nullable [] numbers,
      @Nullable String @Nullable [] text,
      String whyText,
      boolean dates) {
    this.dates = dates;
    this.name = name;
    this.numbers = numbers;
    this.text = text;
    this.whyText = whyText;
  }

  /** A column over this array, in which NaN is a missing cell. The caller gives the array up. */
  public static Column of(String name, double... values) {
    return new Column(name, values, null, "", false);
  }

  /**
   * A column of numbers that are days since 1970, and are shown as dates. The caller gives the
   * array up.
   */
  public static Column ofDates(String name, double... days) {
    return new Column(name, days, null, "", true);
  }

  /** Whether its numbers are dates. */
  public boolean isDate() {
    return dates;
  }

  /** A column of text, in which null is a missing cell. */
  public static Column ofText(String name, @Nullable String... values) {
    return new Column(name, null, values.clone(), "", false);
  }

  /**
   * A column that is mostly numbers but for some stray words. It can be neither computed with nor
   * taken as categories: either gives the message, which names the first such word and its line.
   */
  public static Column spoiled(String name, @Nullable String[] values, String message) {
    return new Column(name, null, values.clone(), message, false);
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The number of cells. */
  public int size() {
    return numbers != null ? numbers.length : Objects.requireNonNull(text).length;
  }

  /** Whether it holds numbers. */
  public boolean isNumeric() {
    return numbers != null;
  }

  /** What is wrong with a {@link #spoiled} column. */
  public Optional<String> fault() {
    return whyText.isEmpty() ? Optional.empty() : Optional.of(whyText);
  }

  /** Whether a cell is missing. */
  public boolean isMissing(int row) {
    return numbers != null ? Double.isNaN(numbers[row]) : Objects.requireNonNull(text)[row] == null;
  }

  /**
   * The numbers, with NaN where one is missing. This is the column's own array: only read it.
   *
   * @throws InputException if the column is text
   */
  public double[] numbers() {
    if (numbers == null) {
      throw new InputException(
          fault().orElse("The column \"" + name + "\" holds text, and numbers are needed here."));
    }
    return numbers;
  }

  /** A cell as a label, or null if it is missing. A whole number has no decimal point. */
  public @Nullable String label(int row) {
    if (!whyText.isEmpty()) {
      throw new InputException(whyText);
    }
    if (numbers == null) {
      return Objects.requireNonNull(text)[row];
    }
    double value = numbers[row];
    if (Double.isNaN(value)) {
      return null;
    }
    if (dates) {
      return Instant.ofEpochMilli(Math.round(value * 86_400_000))
          .toString()
          .replace("T00:00:00Z", "")
          .replace("Z", "");
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** These rows, in this order; they may repeat. */
  public Column rows(int[] rows) {
    if (numbers != null) {
      double[] picked = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        picked[i] = numbers[rows[i]];
      }
      return new Column(name, picked, null, "", dates);
    }
    @Nullable String[] all = Objects.requireNonNull(text);
    return new Column(
        name,
        null,
        Arrays.stream(rows).mapToObj(row -> all[row]).toArray(String[]::new),
        whyText,
        false);
  }

  /** The cells as results show them, a missing one as null. */
  Object cells() {
    if (numbers == null) {
      return Arrays.asList(Objects.requireNonNull(text));
    }
    if (dates) {
      return IntStream.range(0, numbers.length).mapToObj(this::label).toList();
    }
    return Arrays.stream(numbers).noneMatch(Double::isNaN)
        ? numbers
        : Arrays.stream(numbers).mapToObj(x -> Double.isNaN(x) ? null : x).toList();
  }
}
