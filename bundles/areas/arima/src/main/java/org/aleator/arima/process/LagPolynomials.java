package org.aleator.arima.process;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Polynomials in the lag, 1 - c[0] B - c[1] B^2 and so on, each given by its c. */
public final class LagPolynomials {
  private LagPolynomials() {}

  /**
   * With every sign turned, which gives a moving average's polynomial from its coefficients, and
   * back.
   */
  public static double[] negated(double[] c) {
    return Arrays.stream(c).map(value -> 0 - value).toArray();
  }

  /** The product of one in B and one in a power of B. */
  public static double[] product(double[] plain, double[] seasonal, int period) {
    double[] c = Arrays.copyOf(plain, plain.length + period * seasonal.length);
    for (int s = 0; s < seasonal.length; s++) {
      int lag = (s + 1) * period;
      c[lag - 1] += seasonal[s];
      for (int j = 0; j < plain.length; j++) {
        c[lag + j] -= seasonal[s] * plain[j];
      }
    }
    return c;
  }

  /** That of so many plain and seasonal differences. */
  public static double[] differences(int plain, int seasonal, int period) {
    double[] c = {};
    for (int k = 0; k < plain + seasonal; k++) {
      c = product(c, new double[] {1}, k < plain ? 1 : period);
    }
    return c;
  }

  /**
   * The polynomial applied to a series, which loses its first values. A gap spreads only to the
   * lags that are used.
   */
  public static double[] apply(double[] c, double[] y) {
    double[] out = Arrays.copyOfRange(y, Math.min(c.length, y.length), y.length);
    for (int j = 0; j < c.length; j++) {
      for (int t = 0; c[j] != 0 && t < out.length; t++) {
        out[t] -= c[j] * y[t + c.length - 1 - j];
      }
    }
    return out;
  }

  /**
   * The one with these partial autocorrelations, whose roots are outside the unit circle if they
   * are all within 1 (Jones, 1980).
   */
  public static double[] fromPartials(double[] partials) {
    double[] c = {};
    for (double partial : partials) {
      c = stepUp(c, partial);
    }
    return c;
  }

  /** One step of Levinson's recursion. */
  static double[] stepUp(double[] c, double partial) {
    double[] next = Arrays.copyOf(c, c.length + 1);
    next[c.length] = partial;
    for (int j = 0; j < c.length; j++) {
      next[j] -= partial * c[c.length - 1 - j];
    }
    return next;
  }

  /** The partial autocorrelations; none unless every root is outside the unit circle. */
  public static Optional<double[]> partials(double[] c) {
    double[] now = c.clone();
    for (int k = c.length - 1; k >= 0; k--) {
      double partial = now[k];
      if (!(Math.abs(partial) < 1)) {
        return Optional.empty();
      }
      double[] before = Arrays.copyOf(now, k);
      for (int j = 0; j < k; j++) {
        now[j] = (before[j] + partial * before[k - 1 - j]) / ((1 - partial) * (1 + partial));
      }
    }
    return Optional.of(now);
  }

  /** Whether every root is farther from zero than this. */
  public static boolean rootsExceed(double[] c, double radius) {
    return partials(
            IntStream.range(0, c.length).mapToDouble(j -> c[j] * Math.pow(radius, j + 1)).toArray())
        .isPresent();
  }
}
