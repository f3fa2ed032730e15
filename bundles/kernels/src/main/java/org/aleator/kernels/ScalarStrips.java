package org.aleator.kernels;

import static org.aleator.kernels.Strip.HEIGHT;
import static org.aleator.kernels.Strip.STEP;

/** The twin of {@link SimdStrips}. */
final class ScalarStrips implements StripLoops {
  @Override
  public void load(double[] values, int from, double[] factors, double[] strip, int column) {
    for (int i = 0; i < HEIGHT; i++) {
      strip[column * STEP + i] = values[from + i] * factors[i];
    }
  }

  @Override
  public void updateFour(double[] strip, int first, int v, int w, double[] shares, double[] parts) {
    for (int k = first; k < first + 4; k++) {
      for (int lane = 0; lane < 8; lane += 4) {
        update(
            strip,
            k * STEP + lane,
            v * STEP + lane,
            w * STEP + lane,
            -shares[k],
            parts,
            8 * k + lane);
      }
    }
  }

  private static void update(
      double[] strip, int x, int v, int w, double factor, double[] parts, int at) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = 0; i < HEIGHT; i += 8) {
      double p = Math.fma(strip[v + i], factor, strip[x + i]);
      double q = Math.fma(strip[v + i + 1], factor, strip[x + i + 1]);
      double r = Math.fma(strip[v + i + 2], factor, strip[x + i + 2]);
      double s = Math.fma(strip[v + i + 3], factor, strip[x + i + 3]);
      a = Math.fma(p, strip[w + i], a);
      b = Math.fma(q, strip[w + i + 1], b);
      c = Math.fma(r, strip[w + i + 2], c);
      d = Math.fma(s, strip[w + i + 3], d);
      strip[x + i] = p;
      strip[x + i + 1] = q;
      strip[x + i + 2] = r;
      strip[x + i + 3] = s;
    }
    parts[at] = a;
    parts[at + 1] = b;
    parts[at + 2] = c;
    parts[at + 3] = d;
  }

  @Override
  public void addSquares(double[][] columns, int row, double[] lower, double[] out) {
    int n = columns.length;
    for (int i = row; i < row + 32; i += 4) {
      for (int j = 0; j < n; j++) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0; k <= j; k++) {
          double[] x = columns[k];
          double factor = lower[j * n + k];
          a = Math.fma(x[i], factor, a);
          b = Math.fma(x[i + 1], factor, b);
          c = Math.fma(x[i + 2], factor, c);
          d = Math.fma(x[i + 3], factor, d);
        }
        out[i] = Math.fma(a, a, out[i]);
        out[i + 1] = Math.fma(b, b, out[i + 1]);
        out[i + 2] = Math.fma(c, c, out[i + 2]);
        out[i + 3] = Math.fma(d, d, out[i + 3]);
      }
    }
  }
}
