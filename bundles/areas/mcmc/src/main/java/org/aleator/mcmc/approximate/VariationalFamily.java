package org.aleator.mcmc.approximate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.metrics.CholeskyMetric;

/**
 * Normal laws by their departure from a central one with the factor S. The parameters are a shift
 * m, log scales w and, at full rank, a strictly lower triangle T by rows. A draw is the central
 * mean plus B m plus S (exp(w) + T) z. The guide B keeps the correlations that a diagonal S lacks,
 * so that the mean can travel along a ridge, and it is widened wherever S has outgrown it.
 */
final class VariationalFamily {
  private static final int MOST_FULL_RANK = 1000;

  private final NormalApproximation centre;
  private final Metric guide;
  private final double[] widening;
  private final double[] guideVariances;
  private final boolean fullRank;
  private final int n;

  private VariationalFamily(
      NormalApproximation centre, Metric guide, double[] guideVariances, boolean fullRank) {
    this.centre = centre;
    this.guide = guide;
    this.guideVariances = guideVariances;
    this.fullRank = fullRank;
    this.n = centre.mean().length;
    this.widening = centre.covariance().variances();
    Arrays.setAll(widening, i -> Math.sqrt(Math.max(1, widening[i] / guideVariances[i])));
  }

  /** About this law, or about its marginal laws. */
  static VariationalFamily of(NormalApproximation first, boolean fullRank) {
    int n = first.mean().length;
    if (fullRank && n > MOST_FULL_RANK) {
      throw new InputException(
          "A full covariance of "
              + n
              + " coordinates is too large to learn; the limit is "
              + MOST_FULL_RANK
              + ".");
    }
    double[] variances = first.covariance().variances();
    return new VariationalFamily(
        fullRank ? first : independent(first.mean(), variances),
        first.covariance(),
        variances,
        fullRank);
  }

  private static NormalApproximation independent(double[] mean, double[] variances) {
    Metric metric =
        Metric.diagonal(Arrays.stream(variances).map(Math::sqrt).toArray())
            .orElse(Metric.unit(mean.length));
    return new NormalApproximation(
        mean, metric, Arrays.stream(metric.variances()).map(Math::log).sum() / 2);
  }

  /**
   * The same family, in which the law of these parameters has the parameters 0. It stays as it is
   * if that law is degenerate.
   */
  VariationalFamily about(double[] parameters) {
    NormalApproximation law = law(parameters);
    if (!fullRank) {
      double[] variances = centre.covariance().variances();
      Arrays.setAll(variances, i -> variances[i] * Elementary.exp(2 * parameters[n + i]));
      return new VariationalFamily(
          independent(law.mean(), variances), guide, guideVariances, false);
    }
    double[] covariance = new double[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(CholeskyMetric.column(law.covariance(), i, n), 0, covariance, i * n, n);
    }
    return CholeskyMetric.of(n, covariance)
        .map(
            factor ->
                new VariationalFamily(
                    new NormalApproximation(law.mean(), factor, factor.logRootDeterminant()),
                    factor,
                    factor.variances(),
                    true))
        .orElse(this);
  }

  int size() {
    return 2 * n + (fullRank ? n * (n - 1) / 2 : 0);
  }

  /** Where row i of the triangle begins. */
  private int row(int i) {
    return 2 * n + i * (i - 1) / 2;
  }

  NormalApproximation law(double[] parameters) {
    double[] mean = new double[n];
    guide.addProduct(1, Arrays.copyOf(parameters, n), mean);
    Arrays.setAll(mean, i -> centre.mean()[i] + widening[i] * mean[i]);
    return new NormalApproximation(
        mean, new Factor(parameters), centre.logRootDeterminant() + Vectors.sum(parameters, n, n));
  }

  /**
   * An estimate of the gradient of the evidence lower bound, from so many draws. One outside the
   * support only narrows the law.
   */
  double[] gradient(
      MultivariateFunction density, double[] parameters, int draws, RandomStream stream) {
    NormalApproximation law = law(parameters);
    double[] total = new double[size()];
    double[] z = new double[n];
    double[] slope = new double[n];
    for (int d = 0; d < draws; d++) {
      stream.normals(z, n);
      double[] x = law.mean().clone();
      law.covariance().addProduct(1, z, x);
      if (!Double.isFinite(density.gradient(x, slope)) || !(Vectors.largest(slope) < 1e100)) {
        IntStream.range(n, 2 * n).forEach(i -> total[i]--);
        continue;
      }
      double[] pulled = new double[n];
      guide.addTransposedProduct(
          1, IntStream.range(0, n).mapToDouble(i -> widening[i] * slope[i]).toArray(), pulled);
      Vectors.axpy(1, pulled, 0, total, 0, n);
      Arrays.fill(pulled, 0);
      centre.covariance().addTransposedProduct(1, slope, pulled);
      for (int i = 0; i < n; i++) {
        total[n + i] += pulled[i] * z[i] * Elementary.exp(parameters[n + i]) + 1;
        if (fullRank) {
          Vectors.axpy(pulled[i], z, 0, total, row(i), i);
        }
      }
    }
    return total;
  }

  private final class Factor implements Metric {
    private final double[] parameters;
    private final double[] scales = new double[n];

    Factor(double[] parameters) {
      this.parameters = parameters;
      Elementary.exp(parameters, n, scales, 0, n);
    }

    @Override
    public void addProduct(double a, double[] z, double[] x) {
      double[] inner = new double[n];
      Arrays.setAll(
          inner, i -> scales[i] * z[i] + (fullRank ? Vectors.dot(parameters, row(i), z, 0, i) : 0));
      centre.covariance().addProduct(a, inner, x);
    }

    @Override
    public void addTransposedProduct(double a, double[] g, double[] p) {
      double[] outer = new double[n];
      centre.covariance().addTransposedProduct(a, g, outer);
      for (int i = 0; i < n; i++) {
        p[i] += scales[i] * outer[i];
        if (fullRank) {
          Vectors.axpy(outer[i], parameters, row(i), p, 0, i);
        }
      }
    }

    @Override
    public double[] variances() {
      return NormalApproximation.variances(this, n);
    }
  }
}
