package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.variates.numerics.LogArithmetic;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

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

  /** The lower tail at x, where x + y = 1, from whichever of the two is known more exactly. */
  static double lowerTail(double x, double y, double a, double b) {
    if (a + b > 1e4 && Math.min(a, b) > 40 && x > 0 && y > 0) {
      return a * y >= b * x ? fraction(x, y, a, b) : 1 - fraction(y, x, b, a);
    }
    return x <= y ? RegularizedBeta.value(x, a, b) : RegularizedBeta.complement(y, b, a);
  }

  /**
   * DiDonato and Morris's (1992) continued fraction for x under the mean, by Lentz's method. The
   * library's factor in front of it loses a digit for each digit of a + b, and Loader's does not.
   */
  private static double fraction(double x, double y, double a, double b) {
    double gap = a * y - b * x + 1;
    double value = a * gap / (a + 1);
    double c = value;
    double d = 0;
    for (int m = 1; m < 10_000_000; m++) {
      double odd = a + 2.0 * m - 1;
      double share = m * (b - m) * x / odd;
      double numerator = (a + m - 1) * (a + b + m - 1) * share * x / odd;
      double denominator = m + share + (a + m) * (gap + m * (1 + y)) / (odd + 2);
      d = 1 / (denominator + numerator * d);
      c = denominator + numerator / c;
      value *= c * d;
      if (Math.abs(c * d - 1) < 5e-16) {
        break;
      }
    }
    return Math.exp(LogArithmetic.binomial(a, b, x, y) + Math.log(a * b / (a + b) / value));
  }

  @Override
  public double logDensity(double x) {
    if (a > 2 && b > 2) {
      return Math.log(a + b - 1) + LogArithmetic.binomial(a - 1, b - 1, x, 1 - x);
    }
    return LogArithmetic.times(a - 1, x)
        + (b == 1 ? 0 : (b - 1) * Math.log1p(-x))
        - LogBeta.value(a, b);
  }

  @Override
  public double cdf(double x) {
    return lowerTail(x, 1 - x, a, b);
  }

  @Override
  public double survival(double x) {
    return lowerTail(1 - x, x, b, a);
  }

  /** The log odds are roughly normal; for small shapes, or far out, each tail is a power. */
  @Override
  double guess(double p, boolean upper) {
    if (Math.min(a, b) > 1 && p > 1e-10) {
      double z = StandardNormalLaw.inverse(p) * (upper ? -1 : 1);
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
