package org.aleator.survival.cox;

import org.aleator.api.linalg.Matrix;

/** A weighted sum of x x'. Vectors wait in columns until there are enough for long dot products. */
final class OuterProducts {
  private static final int BATCH = 256;

  private final int p;
  private final double[] plain;
  private final double[] weighted;
  private final double[] sum;
  private int waiting;

  OuterProducts(int p) {
    this.p = p;
    plain = new double[p * BATCH];
    weighted = new double[p * BATCH];
    sum = new double[Matrix.size(p, p)];
  }

  /** Adds the vector that starts at a place of an array. */
  void add(double weight, double[] x, int from) {
    for (int j = 0; j < p; j++) {
      plain[j * BATCH + waiting] = x[from + j];
      weighted[j * BATCH + waiting] = weight * x[from + j];
    }
    if (++waiting == BATCH) {
      flush();
    }
  }

  /** Two rows by two columns at a time, so that each value loaded serves twice. */
  private void flush() {
    for (int i = 0; i < p; i += 2) {
      int nextI = Math.min(i + 1, p - 1);
      for (int j = 0; j <= i; j += 2) {
        int nextJ = Math.min(j + 1, p - 1);
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0; k < waiting; k++) {
          double u = weighted[i * BATCH + k];
          double v = weighted[nextI * BATCH + k];
          double x = plain[j * BATCH + k];
          double y = plain[nextJ * BATCH + k];
          a += u * x;
          b += u * y;
          c += v * x;
          d += v * y;
        }
        sum[i * p + j] += a;
        sum[i * p + nextJ] += nextJ > j ? b : 0;
        sum[nextI * p + j] += nextI > i ? c : 0;
        sum[nextI * p + nextJ] += nextI > i && nextJ > j ? d : 0;
      }
    }
    waiting = 0;
  }

  Matrix sum() {
    flush();
    return Matrix.tabulate(p, p, (i, j) -> sum[Math.max(i, j) * p + Math.min(i, j)]);
  }
}
