package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.SaddlePoint;

/** The binomial law. */
public final class BinomialLaw extends DiscreteLaw {
  private final double n;
  private final double p;

  /** For n trials that each succeed with chance p. */
  public BinomialLaw(double n, double p) {
    super(p == 1 ? n : 0, p == 0 ? 0 : n);
    this.n = n;
    this.p = p;
  }

  @Override
  public double logDensity(double k) {
    return k == n
        ? LogArithmetic.times(n, p)
        : k == 0 ? n * Math.log1p(-p) : SaddlePoint.binomial(k, n - k, p, 1 - p);
  }

  @Override
  public double cdf(double k) {
    return k >= n ? 1 : n == 1 ? 1 - p : IncompleteBeta.lower(n - k, k + 1, 1 - p, p);
  }

  @Override
  public double survival(double k) {
    return k >= n ? 0 : n == 1 ? p : IncompleteBeta.lower(k + 1, n - k, p, 1 - p);
  }

  @Override
  public double logCdf(double k) {
    return k >= n ? 0 : IncompleteBeta.logLower(n - k, k + 1, 1 - p, p);
  }

  @Override
  public double logSurvival(double k) {
    return k >= n ? LogArithmetic.ZERO : IncompleteBeta.logLower(k + 1, n - k, p, 1 - p);
  }

  @Override
  public double mean() {
    return n * p;
  }

  @Override
  public double variance() {
    return n * p * (1 - p);
  }

  @Override
  public double draw(RandomStream stream) {
    if (p > 0.5) {
      return n - new BinomialLaw(n, 1 - p).draw(stream);
    }
    if (n * p < 10) {
      double mass = n == 1 ? 1 - p : Math.exp(logDensity(0));
      int k = 0;
      for (double u = stream.uniform() - mass; u > 0 && k < n && mass > 1e-18; u -= mass) {
        mass *= (n - k) * p / ((k + 1) * (1 - p));
        k++;
      }
      return k;
    }
    double sd = Math.sqrt(variance());
    double b = 1.15 + 2.53 * sd;
    return transformedRejection(
        stream,
        new double[] {-0.0873 + 0.0248 * b + 0.01 * p, b, n * p + 0.5, 0.92 - 4.2 / b},
        () -> Math.log((2.83 + 5.1 / b) * sd) + logDensity(Math.floor((n + 1) * p)));
  }
}
