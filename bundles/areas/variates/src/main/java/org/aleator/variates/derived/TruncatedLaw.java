package org.aleator.variates.derived;

import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.numerics.LawQuadrature;

/**
 * A law given that it lies in an interval. Masses are differences within the nearer tail, on the
 * log scale.
 */
final class TruncatedLaw extends DerivedLaw {
  private final Distribution law;
  private final Interval support;

  /** The greatest point with none of the mass at or under it. */
  private final double before;

  private final double logMass;
  private final double mass;
  private final double massBelow;
  private final double massAbove;

  TruncatedLaw(Distribution law, double lower, double upper) {
    this.law = law;
    double low = Math.max(law.support().lower(), law.isDiscrete() ? Math.ceil(lower) : lower);
    double high = Math.min(law.support().upper(), law.isDiscrete() ? Math.floor(upper) : upper);
    support = new Interval(low, high);
    before = law.isDiscrete() ? low - 1 : low;
    logMass = logBetween(before, high);
    if (!(logMass > LogArithmetic.ZERO)) {
      throw new InputException(
          "The distribution has no mass from the lower bound "
              + lower
              + " to the upper bound "
              + upper
              + ".");
    }
    mass = Math.exp(logMass);
    massBelow = law.cdf(before);
    massAbove = law.survival(high);
  }

  /**
   * The log of P(a &lt; X &le; b). Where the tails would cancel, the density is nearly constant,
   * and is integrated.
   */
  private double logBetween(double a, double b) {
    if (!(a < b)) {
      return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : LogArithmetic.ZERO;
    }
    double whole = law.logCdf(b);
    double part;
    if (whole < -0.5) {
      part = LogArithmetic.difference(whole, law.logCdf(a));
    } else {
      whole = law.logSurvival(a);
      part = LogArithmetic.difference(whole, law.logSurvival(b));
    }
    if (part - whole < -7 && !law.isDiscrete()) {
      double middle = law.logDensity(a / 2 + b / 2);
      if (Math.abs(law.logDensity(a) - middle) + Math.abs(law.logDensity(b) - middle) < 0.01) {
        return middle
            + Math.log(LawQuadrature.gauss(x -> Math.exp(law.logDensity(x) - middle), a, b));
      }
    }
    return part;
  }

  @Override
  List<Distribution> parts() {
    return List.of(law);
  }

  @Override
  public Interval support() {
    return support;
  }

  @Override
  public double logDensity(double x) {
    return x < support.lower() || x > support.upper()
        ? LogArithmetic.ZERO
        : law.logDensity(x) - logMass;
  }

  @Override
  public double logCdf(double x) {
    return x >= support.upper() ? 0 : Math.min(0, logBetween(before, x) - logMass);
  }

  @Override
  public double logSurvival(double x) {
    return x <= before ? 0 : Math.min(0, logBetween(x, support.upper()) - logMass);
  }

  /**
   * The whole law's quantile; or, where its probabilities underflow, that of an exponential tail.
   */
  @Override
  double guess(double p, boolean upper) {
    double below = massBelow + mass * (upper ? 1 - p : p);
    double above = massAbove + mass * (upper ? p : 1 - p);
    double x;
    if (mass > 1e-280) {
      x = below < above ? law.quantile(below) : law.upperQuantile(above);
    } else {
      boolean right = above < below;
      double edge = right ? support.lower() : support.upper();
      x =
          edge
              + (right ? -1 : 1)
                  * (right == upper ? Math.log(p) : Math.log1p(-p))
                  * Math.exp(-logDensity(edge));
    }
    return Math.max(support.lower(), Math.min(support.upper(), x));
  }

  /**
   * The guess is the quantile, to the accuracy of the uniform, unless the interval is far out or
   * very narrow.
   */
  @Override
  public double draw(RandomStream stream) {
    double u = stream.uniform();
    return mass > 1e-280 && mass > 1e-3 * Math.min(massBelow, massAbove)
        ? guess(u, false)
        : quantile(u);
  }

  @Override
  public void draw(RandomStream stream, double[] out, int count) {
    if (mass < 0.25 || stream.isQuasiRandom()) {
      super.draw(stream, out, count);
      return;
    }
    law.draw(stream, out, count);
    for (int i = 0; i < count; i++) {
      out[i] = support.contains(out[i]) ? out[i] : draw(stream);
    }
  }
}
