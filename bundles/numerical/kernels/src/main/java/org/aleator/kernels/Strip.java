package org.aleator.kernels;

import java.util.Arrays;
import java.util.function.Consumer;
import org.aleator.api.Run;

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

  /** The rows of one task. */
  public static final int BLOCK = 64 * HEIGHT;

  private static final Twin<StripLoops> TWIN =
      new Twin<>(new ScalarStrips(), () -> new SimdStrips(), exercise());

  private final double[] values;
  private final double[] parts;
  private final double[] roots = new double[HEIGHT];

  /** Of zeros. */
  public Strip(int columns) {
    values = new double[columns * STEP];
    parts = new double[16 * columns];
  }

  /** The entries, to read and write: row i of column j is at {@code j * STEP + i}. */
  public double[] values() {
    return values;
  }

  /**
   * Takes the rows of some columns from one on, each times the root of its weight; past their end,
   * zeros.
   */
  public void load(double[][] source, double[] weights, int top) {
    System.arraycopy(weights, top, roots, 0, Math.min(HEIGHT, weights.length - top));
    for (int i = 0; i < HEIGHT; i++) {
      roots[i] = Math.sqrt(roots[i]);
    }
    for (int j = 0; j < source.length; j++) {
      load(j, source[j], top);
    }
  }

  private void load(int column, double[] source, int from) {
    if (from + HEIGHT <= source.length) {
      TWIN.get(HEIGHT / 2).load(source, from, roots, values, column);
      return;
    }
    for (int i = 0; i < HEIGHT; i++) {
      values[column * STEP + i] = from + i < source.length ? source[from + i] * roots[i] : 0;
    }
  }

  /**
   * In one pass, takes from each column k of a range its shares of the columns v and v + 1, which
   * are at 2k and 2k + 1, and replaces those shares by its dot products with the columns w and w +
   * 1. The range holds an even number of columns.
   */
  public void update(int from, int to, int v, int w, double[] shares) {
    StripLoops loops = TWIN.get((long) (to - from) * HEIGHT);
    for (int first = from; first < to; first += 2) {
      loops.updateTwo(values, first, v, w, shares, parts);
    }
    for (int k = 2 * from; k < 2 * to; k++) {
      int at = 8 * k;
      shares[k] =
          ((parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]))
              + ((parts[at + 4] + parts[at + 5]) + (parts[at + 6] + parts[at + 7]));
    }
  }

  /**
   * For each row x of some columns, its weight times the squared length of x U, for an upper
   * triangle that is stored by rows.
   */
  public static double[] squaredLengths(
      double[][] source, double[] weights, double[] upper, Run run) {
    int n = source.length;
    double[] panels = new double[(n + 2) / 3 * 3 * n];
    for (int k = 0; k < n; k++) {
      for (int j = k; j < n; j++) {
        panels[(j - j % 3) * n + 3 * k + j % 3] = upper[k * n + j];
      }
    }
    double[] out = new double[weights.length];
    run.parallel(
        (out.length + BLOCK - 1) / BLOCK,
        block -> {
          Strip strip = new Strip(n);
          double[] sums = new double[HEIGHT];
          for (int top = block * BLOCK;
              top < Math.min(out.length, (block + 1) * BLOCK);
              top += HEIGHT) {
            strip.load(source, weights, top);
            Arrays.fill(sums, 0);
            for (int j = 0; j < n; j += 3) {
              TWIN.get((long) (j + 3) * HEIGHT)
                  .addThreeSquares(strip.values, Math.min(n, j + 3), panels, j * n, sums);
            }
            System.arraycopy(sums, 0, out, top, Math.min(HEIGHT, out.length - top));
          }
        });
    return out;
  }

  static Consumer<StripLoops> exercise() {
    double[] strip = new double[6 * STEP];
    double[][] columns = new double[5][HEIGHT];
    double[] parts = new double[HEIGHT];
    return loops -> {
      loops.load(columns[0], 0, columns[1], strip, 2);
      loops.updateTwo(strip, 4, 0, 2, columns[0], parts);
      loops.addThreeSquares(strip, 1, columns[0], 0, parts);
      loops.addThreeSquares(strip, 6, columns[0], 0, parts);
    };
  }
}
