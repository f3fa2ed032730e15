package org.aleator.api.data;

import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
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
   * A column of numbers if every cell is a number or null, and otherwise of text. A whole number
   * that is too long for a double keeps all its digits in {@link #cell}.
   */
  public static Column ofValues(String name, List<? extends @Nullable Object> cells) {
    boolean numeric = cells.stream().allMatch(cell -> cell == null || cell instanceof Number);
    return new Column(
        name,
        numeric
            ? cells.stream()
                .mapToDouble(cell -> cell instanceof Number x ? x.doubleValue() : Double.NaN)
                .toArray()
            : null,
        numeric && cells.stream().noneMatch(Column::isLongInteger)
            ? null
            : cells.stream().map(Column::written).toArray(String[]::new),
        "",
        false);
  }

  private static boolean isLongInteger(@Nullable Object cell) {
    return (cell instanceof Long || cell instanceof BigInteger)
        && Math.abs(((Number) cell).doubleValue()) >= 1e15;
  }

  private static @Nullable String written(@Nullable Object cell) {
    if (!(cell instanceof Double value)) {
      return cell == null ? null : cell.toString();
    }
    if (value.isNaN()) {
      return null;
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString(value.longValue())
        : value.toString();
  }

  /** A column of whole numbers that rise by one from the first. */
  public static Column counting(String name, int first, int count) {
    return of(name, IntStream.range(first, first + count).asDoubleStream().toArray());
  }

  /** The same cells under another name. */
  public Column named(String other) {
    return new Column(other, numbers, text, whyText, dates);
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
    return cell(row);
  }

  /** A cell as a file would hold it, even in a {@link #spoiled} column; null if it is missing. */
  public @Nullable String cell(int row) {
    if (text != null) {
      return text[row];
    }
    double value = Objects.requireNonNull(numbers)[row];
    return dates && !Double.isNaN(value)
        ? Instant.ofEpochMilli(Math.round(value * 86_400_000))
            .toString()
            .replace("T00:00:00Z", "")
            .replace("Z", "")
        : written(value);
  }

  /** These rows, in this order; they may repeat. */
  public Column rows(int[] rows) {
    double[] picked = null;
    if (numbers != null) {
      picked = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        picked[i] = numbers[rows[i]];
      }
    }
    @Nullable String[] all = text;
    return new Column(
        name,
        picked,
        all == null ? null : Arrays.stream(rows).mapToObj(row -> all[row]).toArray(String[]::new),
        whyText,
        dates);
  }

  /** A cell as {@link #ofValues} takes it. */
  @Nullable Object value(int row) {
    return numbers != null && !dates ? (Object) numbers[row] : cell(row);
  }

  /** The cells as results show them, a missing one as null. */
  Object cells() {
    if (numbers == null) {
      return Arrays.asList(Objects.requireNonNull(text));
    }
    if (text != null) {
      return Arrays.stream(text).map(Column::exact).toList();
    }
    if (dates) {
      return IntStream.range(0, numbers.length).mapToObj(this::label).toList();
    }
    return Arrays.stream(numbers).noneMatch(Double::isNaN)
        ? numbers
        : Arrays.stream(numbers).mapToObj(x -> Double.isNaN(x) ? null : x).toList();
  }

  private static @Nullable Number exact(@Nullable String cell) {
    if (cell == null) {
      return null;
    }
    return cell.matches("-?\\d+") ? new BigInteger(cell) : (Number) Double.valueOf(cell);
  }
}
