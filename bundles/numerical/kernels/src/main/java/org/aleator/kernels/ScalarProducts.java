package org.aleator.kernels;

/** The twin of {@link SimdProducts}: passes of two rows by four columns. */
final class ScalarProducts implements ProductLoops {
  @Override
  public void tile(
      int depth, double[] a, int fromA, double[] b, int fromB, double[] c, int fromC, int step) {
    for (int i = 0; i < ROWS; i += 2) {
      for (int j = 0; j < COLUMNS; j += 4) {
        pass(depth, a, fromA + i * depth, b, fromB + j, c, fromC + i * step + j, step);
      }
    }
  }

  private static void pass(
      int depth, double[] a, int fromA, double[] b, int fromB, double[] c, int at, int step) {
    double upper0 = c[at];
    double upper1 = c[at + 1];
    double upper2 = c[at + 2];
    double upper3 = c[at + 3];
    double lower0 = c[at + step];
    double lower1 = c[at + step + 1];
    double lower2 = c[at + step + 2];
    double lower3 = c[at + step + 3];
    for (int k = 0; k < depth; k++) {
      double upper = a[fromA + k];
      double lower = a[fromA + depth + k];
      int row = fromB + k * COLUMNS;
      upper0 = Math.fma(upper, b[row], upper0);
      upper1 = Math.fma(upper, b[row + 1], upper1);
      upper2 = Math.fma(upper, b[row + 2], upper2);
      upper3 = Math.fma(upper, b[row + 3], upper3);
      lower0 = Math.fma(lower, b[row], lower0);
      lower1 = Math.fma(lower, b[row + 1], lower1);
      lower2 = Math.fma(lower, b[row + 2], lower2);
      lower3 = Math.fma(lower, b[row + 3], lower3);
    }
    c[at] = upper0;
    c[at + 1] = upper1;
    c[at + 2] = upper2;
    c[at + 3] = upper3;
    c[at + step] = lower0;
    c[at + step + 1] = lower1;
    c[at + step + 2] = lower2;
    c[at + step + 3] = lower3;
  }
}
