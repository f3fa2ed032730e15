package org.aleator.kernels;

/** The twin of {@link SimdColumns}. */
final class ScalarColumns implements ColumnLoops {
  @Override
  public void fourDots(double[][] columns, int first, double[] y, int count, double[] out) {
    for (int j = first; j < first + 4; j++) {
      out[j] = dot(columns[j], y, count);
    }
  }

  private static double dot(double[] x, double[] y, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;
    double f = 0;
    double g = 0;
    double h = 0;
    for (int i = 0; i < count; i += 8) {
      a = Math.fma(x[i], y[i], a);
      b = Math.fma(x[i + 1], y[i + 1], b);
      c = Math.fma(x[i + 2], y[i + 2], c);
      d = Math.fma(x[i + 3], y[i + 3], d);
      e = Math.fma(x[i + 4], y[i + 4], e);
      f = Math.fma(x[i + 5], y[i + 5], f);
      g = Math.fma(x[i + 6], y[i + 6], g);
      h = Math.fma(x[i + 7], y[i + 7], h);
    }
    return 0 + a + b + c + d + e + f + g + h;
  }
}
