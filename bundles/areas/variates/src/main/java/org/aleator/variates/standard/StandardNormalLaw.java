package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.NormalTail;

/** The standard normal law. */
public final class StandardNormalLaw extends SymmetricLaw {
  /** The law. */
  public static final StandardNormalLaw LAW = new StandardNormalLaw();

  private StandardNormalLaw() {
    super(LINE);
  }

  @Override
  public double logDensity(double x) {
    return -x * x / 2 - LogArithmetic.ROOT_TWO_PI;
  }

  @Override
  public double cdf(double x) {
    return NormalTail.cdf(x);
  }

  @Override
  public double logCdf(double x) {
    return NormalTail.logCdf(x);
  }

  @Override
  public double quantile(double p) {
    return NormalTail.quantile(p);
  }

  @Override
  public double variance() {
    return 1;
  }

  @Override
  public double draw(RandomStream stream) {
    return stream.normal();
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    stream.normals(out, count);
  }
}
