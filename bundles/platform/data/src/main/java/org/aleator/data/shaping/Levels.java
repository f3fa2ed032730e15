package org.aleator.data.shaping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.internal.LevelOrder;
import org.aleator.kernels.Order;
import org.jspecify.annotations.Nullable;

/**
 * A column's distinct values, numbered from 0 in sorted order. A missing value is the last.
 *
 * @param codes the number of each row's value
 * @param count how many values there are
 * @param missing whether the last is the missing one
 */
public record Levels(int[] codes, int count, boolean missing) {
  /** Beyond this, two whole numbers that a column keeps apart may be one double. */
  private static final double EXACT = 0x1p53;

  /** Of a column of numbers, dates or text. */
  public static Levels of(Column column) {
    if (!column.isNumeric()) {
      return ofLabels(column, LevelOrder.ORDER);
    }
    double[] x = column.numbers();
    DistinctNumbers distinct = new DistinctNumbers();
    int[] codes = distinct.number(x);
    double[] values = distinct.values();
    if (!column.isDate()
        && Arrays.stream(values)
            .anyMatch(value -> Math.abs(value) >= EXACT && Double.isFinite(value))) {
      return ofLabels(
          column,
          Comparator.<String>comparingDouble(Double::parseDouble)
              .thenComparing(
                  label -> label.matches("-?\\d+") ? new BigInteger(label) : BigInteger.ZERO));
    }
    return renumbered(codes, Order.of(values), Arrays.stream(values).anyMatch(Double::isNaN));
  }

  private static Levels ofLabels(Column column, Comparator<String> order) {
    Map<@Nullable String, Integer> numbers = new HashMap<>();
    List<@Nullable String> labels = new ArrayList<>();
    int[] codes = new int[column.size()];
    for (int row = 0; row < codes.length; row++) {
      String label = column.label(row);
      Integer code = numbers.get(label);
      if (code == null) {
        code = labels.size();
        numbers.put(label, code);
        labels.add(label);
      }
      codes[row] = code;
    }
    Comparator<@Nullable String> missingLast = Comparator.nullsLast(order);
    int[] sorted =
        IntStream.range(0, labels.size())
            .boxed()
            .sorted((a, b) -> missingLast.compare(labels.get(a), labels.get(b)))
            .mapToInt(code -> code)
            .toArray();
    return renumbered(codes, sorted, numbers.containsKey(null));
  }

  private static Levels renumbered(int[] codes, int[] sorted, boolean missing) {
    int[] rank = new int[sorted.length];
    for (int k = 0; k < sorted.length; k++) {
      rank[sorted[k]] = k;
    }
    for (int row = 0; row < codes.length; row++) {
      codes[row] = rank[codes[row]];
    }
    return new Levels(codes, sorted.length, missing);
  }

  /** The pairs of these values and another column's that occur, in the order of these first. */
  Levels then(Levels other) {
    int[] rows = sorted(other.sorted(IntStream.range(0, codes.length).toArray()));
    int[] pairs = new int[codes.length];
    int last = 0;
    for (int k = 1; k < rows.length; k++) {
      last +=
          codes[rows[k]] == codes[rows[k - 1]] && other.codes[rows[k]] == other.codes[rows[k - 1]]
              ? 0
              : 1;
      pairs[rows[k]] = last;
    }
    return new Levels(pairs, rows.length == 0 ? 0 : last + 1, false);
  }

  /** From the greatest value down, with the missing one still last. */
  Levels reversed() {
    int present = missing ? count - 1 : count;
    return new Levels(
        Arrays.stream(codes).map(code -> code < present ? present - 1 - code : code).toArray(),
        count,
        missing);
  }

  /** How many rows have each value. */
  int[] sizes() {
    int[] sizes = new int[count];
    for (int code : codes) {
      sizes[code]++;
    }
    return sizes;
  }

  /** All the rows, given in some order, by their values; those that tie keep that order. */
  int[] sorted(int[] rows) {
    int[] next = starts();
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[next[codes[row]]++] = row;
    }
    return sorted;
  }

  /** How many rows have a lesser value than each; and last, how many there are in all. */
  private int[] starts() {
    int[] sizes = sizes();
    int[] starts = new int[count + 1];
    for (int k = 0; k < count; k++) {
      starts[k + 1] = starts[k] + sizes[k];
    }
    return starts;
  }

  /** Each row's rank from 1, which is the mean of their ranks for rows that tie. */
  public double[] midranks() {
    int[] starts = starts();
    return Arrays.stream(codes)
        .mapToDouble(
            code ->
                missing && code == count - 1
                    ? Double.NaN
                    : (starts[code] + 1.0 + starts[code + 1]) / 2)
        .toArray();
  }
}
