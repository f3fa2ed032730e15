package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.arima.process.LagPolynomials;

/** Chooses the differences, which a likelihood cannot, since it changes with them. */
final class Differencing {
  /** The 5% point of the KPSS statistic for a stationary level. */
  private static final double KPSS_LIMIT = 0.463;

  /**
   * The share of the detrended variance beyond which a season is differenced (Wang, Smith and
   * Hyndman, 2006).
   */
  private static final double STRONG_SEASON = 0.64;

  private Differencing() {}

  /**
   * Up to two, until the test of Kwiatkowski, Phillips, Schmidt and Shin (1992) accepts a
   * stationary level.
   */
  static int plain(double[] series) {
    double[] y = series;
    int d = 0;
    for (; d < 2 && kpss(Arrays.stream(y).filter(Double::isFinite).toArray()) > KPSS_LIMIT; d++) {
      y = LagPolynomials.apply(new double[] {1}, y);
    }
    return d;
  }

  static double kpss(double[] y) {
    int n = y.length;
    double mean = Arrays.stream(y).average().orElse(0);
    double[] e = Arrays.stream(y).map(value -> value - mean).toArray();
    int lags = (int) (3 * Math.sqrt(n) / 13);
    double longRun = 0;
    for (int lag = 0; lag <= lags; lag++) {
      for (int t = lag; t < n; t++) {
        longRun += (lag == 0 ? 1 : 2 - 2.0 * lag / (lags + 1)) * e[t] * e[t - lag];
      }
    }
    double partial = 0;
    double squares = 0;
    for (double value : e) {
      partial += value;
      squares += partial * partial;
    }
    return squares / (n * longRun);
  }

  /**
   * One if the season's means explain much of what a centred moving average leaves, allowing for
   * their number.
   */
  static int seasonal(double[] y, int period) {
    int half = period / 2;
    double[] sums = new double[period];
    int[] counts = new int[period];
    double squares = 0;
    for (int t = half; t + half < y.length; t++) {
      double trend =
          Arrays.stream(y, t - half, t + half + 1).sum()
              - (period % 2 == 0 ? (y[t - half] + y[t + half]) / 2 : 0);
      double rest = y[t] - trend / period;
      if (!Double.isNaN(rest)) {
        sums[t % period] += rest;
        counts[t % period]++;
        squares += rest * rest;
      }
    }
    int n = Arrays.stream(counts).sum();
    if (n < 3 * period / 2 + 1) {
      return 0;
    }
    double total = squares - Math.pow(Arrays.stream(sums).sum(), 2) / n;
    double within =
        squares
            - IntStream.range(0, period)
                .filter(s -> counts[s] > 0)
                .mapToDouble(s -> sums[s] * sums[s] / counts[s])
                .sum();
    return 1 - (within / (n - period)) / (total / (n - 1)) > STRONG_SEASON ? 1 : 0;
  }
}
