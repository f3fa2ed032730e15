package org.aleator.signal.bases;

import org.aleator.api.InputException;
import org.aleator.api.Run;

/**
 * The periodic wavelet transform of Mallat (1989) for a scaling filter. Coefficients run from the
 * constant to the finest level.
 */
record Pyramid(double[] filter) {
  double[] analyze(double[] x, Run run) {
    double[] y = checked(x);
    for (int n = y.length; n > 1; n /= 2) {
      run.checkpoint();
      double[] next = new double[n];
      for (int i = 0; i < n / 2; i++) {
        for (int k = 0; k < filter.length; k++) {
          double value = y[(2 * i + k) & (n - 1)];
          next[i] += filter[k] * value;
          next[n / 2 + i] += mirror(k) * value;
        }
      }
      System.arraycopy(next, 0, y, 0, n);
    }
    return y;
  }

  double[] synthesize(double[] coefficients, Run run) {
    double[] y = checked(coefficients);
    for (int n = 2; n <= y.length; n *= 2) {
      run.checkpoint();
      double[] next = new double[n];
      for (int i = 0; i < n / 2; i++) {
        for (int k = 0; k < filter.length; k++) {
          next[(2 * i + k) & (n - 1)] += filter[k] * y[i] + mirror(k) * y[n / 2 + i];
        }
      }
      System.arraycopy(next, 0, y, 0, n);
    }
    return y;
  }

  private double mirror(int k) {
    return (k % 2 == 0 ? 1 : -1) * filter[filter.length - 1 - k];
  }

  private static double[] checked(double[] x) {
    if (Integer.bitCount(x.length) != 1) {
      throw new InputException(
          "A wavelet transform needs a length that is a power of two, not " + x.length + ".");
    }
    return x.clone();
  }
}
