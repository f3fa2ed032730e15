package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.NormalTail;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The beta law. A draw is X / (X + Y) for two gamma variates, on the log scale if either could
 * underflow.
 */
public final class BetaLaw extends StandardLaw {
  private final double a;
  private final double b;
  private final GammaLaw first;
  private final GammaLaw second;

  /** With these shapes. */
  public BetaLaw(double a, double b) {
    super(UNIT);
    this.a = a;
    this.b = b;
    this.first = new GammaLaw(a);
    this.second = new GammaLaw(b);
  }

  @Override
  public double logDensity(double x) {
    return IncompleteBeta.logDensity(a, b, x, 1 - x);
  }

  @Override
  public double cdf(double x) {
    return IncompleteBeta.lower(a, b, x, 1 - x);
  }

  @Override
  public double survival(double x) {
    return IncompleteBeta.lower(b, a, 1 - x, x);
  }

  @Override
  public double logCdf(double x) {
    return IncompleteBeta.logLower(a, b, x, 1 - x);
  }

  @Override
  public double logSurvival(double x) {
    return IncompleteBeta.logLower(b, a, 1 - x, x);
  }

  /** The log odds are roughly normal; for small shapes, or far out, each tail is a power. */
  @Override
  double guess(double p, boolean upper) {
    if (Math.min(a, b) > 1 && p > 1e-10) {
      double z = NormalTail.quantile(p) * (upper ? -1 : 1);
      return 1
          / (1 + (b - 0.5) / (a - 0.5) * Math.exp(-z * Math.sqrt(1 / (a - 0.25) + 1 / (b - 0.25))));
    }
    double near = upper ? b : a;
    double distance = Math.exp((Math.log(p * near) + LogBeta.value(a, b)) / near);
    return distance >= 1
        ? mean()
        : upper ? Math.min(1 - distance, Math.nextDown(1.0)) : Math.max(distance, Double.MIN_VALUE);
  }

  @Override
  public double mean() {
    return a / (a + b);
  }

  @Override
  public double variance() {
    return mean() * (b / (a + b)) / (a + b + 1);
  }

  private static double share(double logOdds) {
    double odds = Elementary.exp(-Math.abs(logOdds));
    return logOdds < 0 ? odds / (1 + odds) : 1 - odds / (1 + odds);
  }

  @Override
  public double draw(RandomStream stream) {
    return share(first.logDraw(stream) - second.logDraw(stream));
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    double[] y = new double[count];
    if (Math.min(a, b) >= 0.2) {
      first.draw(stream, out, count);
      second.draw(stream, y, count);
      for (int i = 0; i < count; i++) {
        out[i] /= out[i] + y[i];
      }
      return;
    }
    first.logDraws(stream, out, count);
    second.logDraws(stream, y, count);
    for (int i = 0; i < count; i++) {
      out[i] = share(out[i] - y[i]);
    }
  }
}
