package org.aleator.variates.standard;

import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.numerical.special.NormalTail;
import org.aleator.variates.numerics.LawQuadrature;
import org.aleator.variates.numerics.RejectionTrial;

/** The density proportional to exp(kappa cos x) on (-pi, pi). */
public final class VonMisesLaw extends SymmetricLaw {
  private final double kappa;

  /** With this concentration. */
  public VonMisesLaw(double kappa) {
    super(new Interval(-Math.PI, Math.PI));
    this.kappa = kappa;
  }

  @Override
  boolean isPeriodic() {
    return true;
  }

  /** The log density less its greatest value. */
  private double drop(double x) {
    return -2 * kappa * Math.pow(Math.sin(x / 2), 2);
  }

  /** Of 2 pi e^-kappa I0(kappa), by the power series or the asymptotic one. */
  private double logNormaliser() {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 100 && term > 1e-17 * sum; k++) {
      term *=
          kappa < 25
              ? kappa * kappa / (4.0 * k * k)
              : (2.0 * k - 1) * (2.0 * k - 1) / (8 * kappa * k);
      sum += term;
    }
    return Math.log(sum)
        + (kappa < 25
            ? 2 * LogArithmetic.ROOT_TWO_PI - kappa
            : LogArithmetic.ROOT_TWO_PI - Math.log(kappa) / 2);
  }

  @Override
  public double logDensity(double x) {
    return drop(x) - logNormaliser();
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double logCdf(double x) {
    if (x > 0) {
      return LogArithmetic.complement(logCdf(-x));
    }
    double top = drop(x);
    return logDensity(x)
        + Math.log(
            LawQuadrature.outward(
                y -> Math.exp(drop(y) - top),
                x,
                -Math.PI,
                0.5 / (1 + Math.sqrt(kappa) - kappa * Math.sin(x))));
  }

  @Override
  double guess(double p, boolean upper) {
    return NormalTail.quantile(p) / Math.sqrt(kappa + 0.3);
  }

  @Override
  public double variance() {
    return 2
        * LawQuadrature.outward(
            x -> x * x * Math.exp(logDensity(x)), 0, Math.PI, 0.5 / (1 + Math.sqrt(kappa)));
  }

  /**
   * Best and Fisher's (1979) wrapped Cauchy envelope. Their r and f are held as r - 1 and 1 - f,
   * which keep their digits for a large kappa.
   */
  public RejectionTrial bestFisher() {
    if (kappa < 1e-16) {
      return stream -> Math.PI * (2 * stream.uniform() - 1);
    }
    double excess = (1 + 1 / (Math.hypot(1, 2 * kappa) + 2 * kappa)) / (2 * kappa);
    return stream -> {
      double angle = Math.PI * (stream.uniform() - 0.5);
      double cosine = Math.cos(angle);
      double fall = excess * 2 * Math.pow(Math.sin(angle), 2) / (excess + 2 * cosine * cosine);
      double c = kappa * (excess + fall);
      double u = stream.uniform();
      boolean accepted = u < c * (2 - c) || Math.log(c / u) + 1 >= c;
      return accepted
          ? Math.copySign(2 * Math.asin(Math.sqrt(Math.min(1, fall / 2))), angle)
          : Double.NaN;
    };
  }

  @Override
  public double draw(RandomStream stream) {
    return bestFisher().draw(stream);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    RejectionTrial trial = bestFisher();
    for (int i = 0; i < count; i++) {
      out[i] = trial.draw(stream);
    }
  }
}
