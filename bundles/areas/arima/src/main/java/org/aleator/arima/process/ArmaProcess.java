package org.aleator.arima.process;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;

/**
 * y = ar[0] y[t-1] + ... + e + ma[0] e[t-1] + ..., with any seasonal factors multiplied in, and e
 * of variance 1.
 *
 * <p>In its state-space form (Harvey, 1989), coordinate j is what the present and the past add to
 * the value j steps ahead.
 */
public record ArmaProcess(double[] ar, double[] ma) {
  /** White noise. */
  public static final ArmaProcess NOISE = new ArmaProcess(new double[0], new double[0]);

  /**
   * The model of a series whose differences, by this polynomial, are the process; none unless that
   * is stationary.
   */
  public Optional<InnovationsFilter.Model> stateSpace(double[] differences) {
    int r = Math.max(ar.length, ma.length + 1);
    int size = r + differences.length;
    double[] phi = Arrays.copyOf(ar, r);
    double[] loading = new double[size];
    loading[0] = 1;
    System.arraycopy(ma, 0, loading, 1, ma.length);
    // The further states are the series's own last values.
    double[] observation = new double[size];
    observation[0] = 1;
    System.arraycopy(differences, 0, observation, r, differences.length);
    return LagPolynomials.partials(ar)
        .map(
            partials ->
                new InnovationsFilter.Model(
                    transition(phi, observation),
                    loading,
                    observation,
                    covariance(phi, loading, partials),
                    differences.length,
                    differences.length == 0));
  }

  private static SparseMatrix transition(double[] phi, double[] observation) {
    int r = phi.length;
    int size = observation.length;
    int[] rows = new int[3 * size];
    int[] columns = new int[3 * size];
    double[] values = new double[3 * size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (i < r && phi[i] != 0) {
        rows[count] = i;
        values[count++] = phi[i];
      }
      if (i != r - 1 && i != r) {
        rows[count] = i;
        columns[count] = i < r ? i + 1 : i - 1;
        values[count++] = 1;
      }
      if (size > r && observation[i] != 0) {
        rows[count] = r;
        columns[count] = i;
        values[count++] = observation[i];
      }
    }
    return SparseMatrix.of(
        size,
        size,
        Arrays.copyOf(rows, count),
        Arrays.copyOf(columns, count),
        Arrays.copyOf(values, count));
  }

  /**
   * The stationary covariance of the first r states, in time r^2. Its first column comes from the
   * autocovariances and the weights psi of the innovations; P = T P T' + R R' then gives each entry
   * from the next on its diagonal.
   */
  private Matrix covariance(double[] phi, double[] theta, double[] partials) {
    int r = phi.length;
    int size = theta.length;
    double[] gamma = autocovariances(theta, partials);
    double[] psi = Arrays.copyOf(theta, r);
    for (int j = 1; j < r; j++) {
      for (int k = 0; k < Math.min(j, ar.length); k++) {
        psi[j] += ar[k] * psi[j - 1 - k];
      }
    }
    double[] first = new double[r + 1];
    for (int j = 0; j < r; j++) {
      for (int k = j; k < r; k++) {
        first[j] += (k < ar.length ? ar[k] * gamma[1 + k - j] : 0) + theta[k] * psi[k - j];
      }
    }
    double[] p = new double[Matrix.size(size, size)];
    for (int i = r - 1; i >= 0; i--) {
      for (int j = 0; j <= i; j++) {
        p[i * size + j] =
            j == 0
                ? first[i]
                : (i + 1 < r ? p[(i + 1) * size + j + 1] : 0)
                    + phi[i] * phi[j] * first[0]
                    + phi[i] * first[j + 1]
                    + phi[j] * first[i + 1]
                    + theta[i] * theta[j];
        p[j * size + i] = p[i * size + j];
      }
    }
    return Matrix.wrap(size, size, p);
  }

  /**
   * Up to the lag p: those of the autoregression alone, by Levinson's recursion, smoothed by those
   * of the moving average.
   */
  private double[] autocovariances(double[] theta, double[] partials) {
    int p = ar.length;
    int q = ma.length;
    double[] pure = new double[p + q + 1];
    pure[0] =
        1
            / Arrays.stream(partials)
                .reduce(1, (product, partial) -> product * (1 - partial) * (1 + partial));
    double[] c = {};
    for (int lag = 1; lag < pure.length; lag++) {
      c = lag <= p ? LagPolynomials.stepUp(c, partials[lag - 1]) : ar;
      for (int j = 0; j < c.length; j++) {
        pure[lag] += c[j] * pure[lag - 1 - j];
      }
    }
    double[] gamma = new double[p + 1];
    for (int k = -q; k <= q; k++) {
      double weight = 0;
      for (int j = Math.abs(k); j <= q; j++) {
        weight += theta[j] * theta[j - Math.abs(k)];
      }
      for (int lag = 0; lag <= p; lag++) {
        gamma[lag] += weight * pure[Math.abs(lag + k)];
      }
    }
    return gamma;
  }
}
