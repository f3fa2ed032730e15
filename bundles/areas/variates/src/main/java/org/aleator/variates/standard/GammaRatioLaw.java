package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.special.IncompleteBeta;

/** The law of X / Y for gamma variates of shapes a and b, of which F is a multiple. */
public final class GammaRatioLaw extends StandardLaw {
  private final double a;
  private final double b;

  /** With these shapes. */
  public GammaRatioLaw(double a, double b) {
    super(POSITIVE);
    this.a = a;
    this.b = b;
  }

  @Override
  public double logDensity(double x) {
    return IncompleteBeta.logDensity(a, b, x / (1 + x), 1 / (1 + x)) - 2 * Math.log1p(x);
  }

  @Override
  public double cdf(double x) {
    return IncompleteBeta.lower(a, b, x / (1 + x), 1 / (1 + x));
  }

  @Override
  public double survival(double x) {
    return IncompleteBeta.lower(b, a, 1 / (1 + x), x / (1 + x));
  }

  @Override
  public double logCdf(double x) {
    return IncompleteBeta.logLower(a, b, x / (1 + x), 1 / (1 + x));
  }

  @Override
  public double logSurvival(double x) {
    return IncompleteBeta.logLower(b, a, 1 / (1 + x), x / (1 + x));
  }

  @Override
  double guess(double p, boolean upper) {
    double share = (upper ? new BetaLaw(b, a) : new BetaLaw(a, b)).guess(p, false);
    return upper ? (1 - share) / share : share / (1 - share);
  }

  @Override
  public double mean() {
    return b > 1 ? a / (b - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    return b > 2 ? mean() * (a + b - 1) / ((b - 1) * (b - 2)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double draw(RandomStream stream) {
    return Elementary.exp(new GammaLaw(a).logDraw(stream) - new GammaLaw(b).logDraw(stream));
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    double[] y = new double[count];
    new GammaLaw(a).logDraws(stream, out, count);
    new GammaLaw(b).logDraws(stream, y, count);
    Vectors.axpy(-1, y, 0, out, 0, count);
    Elementary.exp(out, 0, out, 0, count);
  }
}
