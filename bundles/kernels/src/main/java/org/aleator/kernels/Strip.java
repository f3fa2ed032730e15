package org.aleator.kernels;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A few rows of a tall matrix, which stay in the cache while they are worked on. Each column is
 * contiguous. An instance serves one thread.
 */
public final class Strip {
  /** The number of rows. */
  public static final int HEIGHT = 256;

  /**
   * From one column to the next. With a power of two, all would compete for the same cache sets.
   */
  public static final int STEP = HEIGHT + 8;

  private static final Twin<StripLoops> TWIN =
      new Twin<>(new ScalarStrips(), () -> new SimdStrips(), exercise());

  private final int columns;
  private final double[] values;
  private final double[] parts;

  /** Of zeros. Three spare columns let the loops take four at a time. */
  public Strip(int columns) {
    this.columns = columns;
    values = new double[(columns + 3) * STEP];
    parts = new double[8 * (columns + 3)];
  }

  /** The entries, to read and write: row i of column j is at {@code j * STEP + i}. */
  public double[] values() {
    return values;
  }

  /**
   * Sets a column to the values from a place on, each times its factor, and zeros past their end.
   */
  public void load(int column, double[] source, int from, double[] factors) {
    if (from + HEIGHT <= source.length) {
      TWIN.get(HEIGHT / 2).load(source, from, factors, values, column);
      return;
    }
    for (int i = 0; i < HEIGHT; i++) {
      values[column * STEP + i] = from + i < source.length ? source[from + i] * factors[i] : 0;
    }
  }

  /**
   * In one pass, takes from each column after w its share of column v, and replaces that share by
   * the column's dot product with w. The shares need three spare places, which hold zeros.
   */
  public void update(int v, int w, double[] shares) {
    StripLoops loops = TWIN.get((long) (columns - w) * HEIGHT / 2);
    for (int first = w + 1; first < columns; first += 4) {
      loops.updateFour(values, first, v, w, shares, parts);
    }
    for (int k = w + 1; k < columns; k++) {
      int at = 8 * k;
      shares[k] =
          ((parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]))
              + ((parts[at + 4] + parts[at + 5]) + (parts[at + 6] + parts[at + 7]));
    }
  }

  /**
   * For each row x of the columns in a range, sets its place in out to the squared length of L x. L
   * is lower triangular, and stored by rows.
   */
  public static void squaredLengths(
      double[] lower, double[][] columns, int from, int to, double[] out) {
    int n = columns.length;
    Arrays.fill(out, from, to, 0);
    StripLoops loops = TWIN.get((long) (to - from) * n * n / 6);
    int i = from;
    for (; i + 32 <= to; i += 32) {
      loops.addSquares(columns, i, lower, out);
    }
    for (; i < to; i++) {
      for (int j = 0; j < n; j++) {
        double sum = 0;
        for (int k = 0; k <= j; k++) {
          sum = Math.fma(columns[k][i], lower[j * n + k], sum);
        }
        out[i] = Math.fma(sum, sum, out[i]);
      }
    }
  }

  static Consumer<StripLoops> exercise() {
    double[] strip = new double[6 * STEP];
    double[][] columns = new double[5][HEIGHT];
    double[] parts = new double[HEIGHT];
    return loops -> {
      loops.load(columns[0], 0, columns[1], strip, 2);
      loops.updateFour(strip, 2, 0, 1, columns[0], parts);
      loops.addSquares(columns, 0, columns[0], parts);
    };
  }
}
