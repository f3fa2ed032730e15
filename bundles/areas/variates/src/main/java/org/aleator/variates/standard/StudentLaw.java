package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.NormalTail;
import org.apache.commons.numbers.gamma.LogBeta;

/** Student's t. */
public final class StudentLaw extends SymmetricLaw {
  /** Beyond this a square may overflow, and the tail is a pure power. */
  private static final double HUGE = 1e100;

  private final double df;
  private final GammaLaw gamma;

  /** With these degrees of freedom. */
  public StudentLaw(double df) {
    super(LINE);
    this.df = df;
    this.gamma = new GammaLaw(df / 2);
  }

  @Override
  public double logDensity(double x) {
    double r = Math.abs(x) / Math.sqrt(df);
    return -LogBeta.value(df / 2, 0.5)
        - Math.log(df) / 2
        - (df + 1) / 2 * (r < HUGE ? Math.log1p(r * r) : 2 * Math.log(Math.abs(x)) - Math.log(df));
  }

  private double logPowerTail(double x) {
    return df * (Math.log(df) / 2 - Math.log(Math.abs(x)))
        - Math.log(df)
        - LogBeta.value(df / 2, 0.5);
  }

  @Override
  public double cdf(double x) {
    double tail =
        Math.abs(x) > HUGE
            ? Math.exp(logPowerTail(x))
            : IncompleteBeta.lower(df / 2, 0.5, df / (df + x * x), x * x / (df + x * x)) / 2;
    return x < 0 ? tail : 1 - tail;
  }

  @Override
  public double logCdf(double x) {
    return IncompleteBeta.logStudentCdf(x, df);
  }

  @Override
  public double quantile(double p) {
    return p == 0.5 ? 0 : p > 0.5 ? -super.quantile(1 - p) : super.quantile(p);
  }

  /** The power tail where it holds, and else Fisher's expansion about the normal. */
  @Override
  double guess(double p, boolean upper) {
    double far = Math.exp((logPowerTail(1) - Math.log(p)) / df);
    double z = NormalTail.quantile(p);
    return far * far > 4 * df
        ? -Math.min(far, Double.MAX_VALUE)
        : z * (1 + (z * z + 1) / (4 * df) + ((5 * z * z + 16) * z * z + 3) / (96 * df * df));
  }

  @Override
  public double mean() {
    return df > 1 ? 0 : Double.NaN;
  }

  @Override
  public double variance() {
    return df > 2 ? df / (df - 2) : df > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  @Override
  public double draw(RandomStream stream) {
    return stream.normal() * Elementary.exp((Math.log(df / 2) - gamma.logDraw(stream)) / 2);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    double[] factor = new double[count];
    gamma.logDraws(stream, factor, count);
    double logHalf = Math.log(df / 2);
    for (int i = 0; i < count; i++) {
      factor[i] = (logHalf - factor[i]) * 0.5;
    }
    Elementary.exp(factor, 0, factor, 0, count);
    stream.normals(out, count);
    for (int i = 0; i < count; i++) {
      out[i] *= factor[i];
    }
  }
}
