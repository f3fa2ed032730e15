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
  public void updateTwo(double[] strip, int first, int v, int w, double[] shares, double[] parts) {
    for (int k = first; k < first + 2; k++) {
      for (int lane = 0; lane < 8; lane += 2) {
        double share = -shares[2 * k];
        double other = -shares[2 * k + 1];
        double a0 = 0;
        double a1 = 0;
        double b0 = 0;
        double b1 = 0;
        for (int i = lane; i < HEIGHT; i += 8) {
          int x = k * STEP + i;
          int old = v * STEP + i;
          int next = w * STEP + i;
          double x0 = Math.fma(strip[old + STEP], other, Math.fma(strip[old], share, strip[x]));
          double x1 =
              Math.fma(strip[old + STEP + 1], other, Math.fma(strip[old + 1], share, strip[x + 1]));
          a0 = Math.fma(x0, strip[next], a0);
          a1 = Math.fma(x1, strip[next + 1], a1);
          b0 = Math.fma(x0, strip[next + STEP], b0);
          b1 = Math.fma(x1, strip[next + STEP + 1], b1);
          strip[x] = x0;
          strip[x + 1] = x1;
        }
        parts[16 * k + lane] = a0;
        parts[16 * k + lane + 1] = a1;
        parts[16 * k + lane + 8] = b0;
        parts[16 * k + lane + 9] = b1;
      }
    }
  }

  @Override
  public void addThreeSquares(
      double[] strip, int columns, double[] factors, int from, double[] out) {
    for (int i = 0; i < HEIGHT; i += 2) {
      double a0 = 0;
      double a1 = 0;
      double b0 = 0;
      double b1 = 0;
      double c0 = 0;
      double c1 = 0;
      for (int k = 0; k < columns; k++) {
        double x0 = strip[k * STEP + i];
        double x1 = strip[k * STEP + i + 1];
        a0 = Math.fma(x0, factors[from + 3 * k], a0);
        a1 = Math.fma(x1, factors[from + 3 * k], a1);
        b0 = Math.fma(x0, factors[from + 3 * k + 1], b0);
        b1 = Math.fma(x1, factors[from + 3 * k + 1], b1);
        c0 = Math.fma(x0, factors[from + 3 * k + 2], c0);
        c1 = Math.fma(x1, factors[from + 3 * k + 2], c1);
      }
      out[i] = Math.fma(c0, c0, Math.fma(b0, b0, Math.fma(a0, a0, out[i])));
      out[i + 1] = Math.fma(c1, c1, Math.fma(b1, b1, Math.fma(a1, a1, out[i + 1])));
    }
  }
}
