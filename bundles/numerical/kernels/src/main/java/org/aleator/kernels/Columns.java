package org.aleator.kernels;

import java.util.Arrays;
import java.util.function.Consumer;

/** A tall matrix that is stored as an array for each column, or its transpose, times a vector. */
public final class Columns {
  /** The places of working space that {@link #transposeTimes} needs after its results. */
  public static final int SPARE = 32;

  private static final Twin<ColumnLoops> TWIN =
      new Twin<>(new ScalarColumns(), () -> new SimdColumns(), exercise());

  private Columns() {}

  /**
   * The sum of the columns, each times its factor. The loops are plain enough for the JIT to
   * vectorise.
   */
  public static void times(double[][] columns, double[] factors, double[] out) {
    Arrays.fill(out, 0);
    int j = 0;
    for (; j + 4 <= columns.length; j += 4) {
      addFour(columns, j, factors, out, 0, out.length);
    }
    for (; j < columns.length; j++) {
      addOne(columns[j], factors[j], out);
    }
  }

  /** In a range of rows, adds four columns from j on, each times its factor. */
  public static void addFour(
      double[][] columns, int j, double[] factors, double[] out, int from, int to) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double[] d = columns[j + 3];
    double p = factors[j];
    double q = factors[j + 1];
    double r = factors[j + 2];
    double s = factors[j + 3];
    for (int i = from; i < to; i++) {
      out[i] = Math.fma(d[i], s, Math.fma(c[i], r, Math.fma(b[i], q, Math.fma(a[i], p, out[i]))));
    }
  }

  private static void addOne(double[] column, double factor, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.fma(column[i], factor, out[i]);
    }
  }

  /**
   * The dot product of each column with y. It starts from the last, which {@link #times} leaves in
   * the cache.
   */
  public static void transposeTimes(double[][] columns, double[] y, double[] out) {
    int whole = y.length & -8;
    int j = columns.length;
    while (j % 4 != 0) {
      j--;
      out[j] = Vectors.dot(columns[j], y);
    }
    for (j -= 4; j >= 0; j -= 4) {
      TWIN.get(2L * whole).fourDots(columns, j, y, whole, out);
      for (int k = j; k < j + 4; k++) {
        out[k] += Vectors.dot(columns[k], whole, y, whole, y.length - whole);
      }
    }
    Arrays.fill(out, columns.length, out.length, 0);
  }

  static Consumer<ColumnLoops> exercise() {
    double[][] columns = new double[4][1024];
    double[] out = new double[4 + SPARE];
    return loops -> {
      for (int size : new int[] {8, 40, 1024}) {
        loops.fourDots(columns, 0, columns[0], size, out);
      }
    };
  }
}
