package org.aleator.variates.standard;

import org.aleator.api.rng.RandomStream;
import org.aleator.variates.numerics.LogArithmetic;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law. */
public final class StandardNormalLaw extends SymmetricLaw {
  /** The law. */
  public static final StandardNormalLaw LAW = new StandardNormalLaw();

  private static final double ROOT_TWO = Math.sqrt(2);

  private StandardNormalLaw() {
    super(LINE);
  }

  static double inverse(double p) {
    return -ROOT_TWO * InverseErfc.value(2 * p);
  }

  @Override
  public double logDensity(double x) {
    return -x * x / 2 - LogArithmetic.ROOT_TWO_PI;
  }

  /** Far out, the square is taken with its rounding error, which the exponential would magnify. */
  @Override
  public double cdf(double x) {
    if (x > -3 || x < -40) {
      return Erfc.value(-x / ROOT_TWO) / 2;
    }
    double square = x * x;
    return Erfcx.value(-x / ROOT_TWO)
        / 2
        * (1 - Math.fma(x, x, -square) / 2)
        * Math.exp(-square / 2);
  }

  @Override
  public double logCdf(double x) {
    return x > -3 ? super.logCdf(x) : Math.log(Erfcx.value(-x / ROOT_TWO) / 2) - x * x / 2;
  }

  @Override
  public double quantile(double p) {
    return inverse(p);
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
