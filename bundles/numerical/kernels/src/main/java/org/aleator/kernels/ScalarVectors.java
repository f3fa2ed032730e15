package org.aleator.kernels;

/** The twin of {@link SimdVectors}: the same passes, one lane wide. */
final class ScalarVectors implements VectorLoops {
  @Override
  public double sum(double[] x, int from, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = from + lane; i < from + count; i += WIDTH) {
        a += x[i];
        b += x[i + 8];
        c += x[i + 16];
        d += x[i + 24];
      }
      total += (a + b) + (c + d);
    }
    return total;
  }

  @Override
  public double dot(double[] x, int fromX, double[] y, int fromY, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = lane; i < count; i += WIDTH) {
        a = Math.fma(x[fromX + i], y[fromY + i], a);
        b = Math.fma(x[fromX + i + 8], y[fromY + i + 8], b);
        c = Math.fma(x[fromX + i + 16], y[fromY + i + 16], c);
        d = Math.fma(x[fromX + i + 24], y[fromY + i + 24], d);
      }
      total += (a + b) + (c + d);
    }
    return total;
  }

  @Override
  public double centredDot(
      double[] x, double centreX, double[] y, double centreY, int from, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int i = from + lane; i < from + count; i += WIDTH) {
        a = Math.fma(x[i] - centreX, y[i] - centreY, a);
        b = Math.fma(x[i + 8] - centreX, y[i + 8] - centreY, b);
        c = Math.fma(x[i + 16] - centreX, y[i + 16] - centreY, c);
        d = Math.fma(x[i + 24] - centreX, y[i + 24] - centreY, d);
      }
      total += (a + b) + (c + d);
    }
    return total;
  }

  @Override
  public long largestBits(double[] x, int from, int count) {
    long largest = 0;
    for (int i = from; i < from + count; i++) {
      largest = Math.max(largest, Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE);
    }
    return largest;
  }

  @Override
  public double greatest(double sign, double[] x, int count) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      greatest = Math.max(greatest, x[i] * sign);
    }
    return greatest;
  }

  @Override
  public double weightedDot(
      double[] w, int from, double[] x, double centreX, double[] y, double centreY, int count) {
    double total = 0;
    for (int lane = 0; lane < 8; lane += 2) {
      double a = 0;
      double b = 0;
      for (int i = lane; i < count; i += 8) {
        a = Math.fma((x[i] - centreX) * w[from + i], y[i] - centreY, a);
        b = Math.fma((x[i + 1] - centreX) * w[from + i + 1], y[i + 1] - centreY, b);
      }
      total = total + a + b;
    }
    return total;
  }

  @Override
  public void scale(double a, double[] x, int from, int count) {
    for (int i = from; i < from + count; i++) {
      x[i] *= a;
    }
  }

  @Override
  public void axpy(double a, double[] x, int fromX, double[] y, int fromY, int count) {
    for (int i = 0; i < count; i++) {
      y[fromY + i] = Math.fma(x[fromX + i], a, y[fromY + i]);
    }
  }

  @Override
  public void gather(double[] x, int[] indices, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = x[indices[i]];
    }
  }
}
