package org.aleator.variates.derived;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.variates.Distribution;
import org.aleator.variates.numerics.LawQuadrature;
import org.aleator.variates.numerics.QuantileSearch;

/**
 * A law that is known by the logarithms of its tails. Its quantiles and moments are numerical
 * unless it knows better.
 */
abstract class DerivedLaw implements Distribution {
  /** Where to start looking for a quantile. */
  abstract double guess(double p, boolean upper);

  /** The laws whose tails this one inherits, and so their lack of moments. */
  abstract List<Distribution> parts();

  /** Refuses no parts, and discrete ones among continuous ones, which have no density together. */
  static void checkAlike(String what, List<Distribution> parts) {
    if (parts.stream().map(Distribution::isDiscrete).distinct().count() != 1) {
      throw new InputException(
          "A "
              + what
              + " needs at least one law, and its laws must be all discrete or all continuous.");
    }
  }

  @Override
  public abstract double logCdf(double x);

  @Override
  public abstract double logSurvival(double x);

  @Override
  public boolean isDiscrete() {
    return parts().get(0).isDiscrete();
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double survival(double x) {
    return Math.exp(logSurvival(x));
  }

  @Override
  public double quantile(double p) {
    return invert(p, false);
  }

  @Override
  public double upperQuantile(double p) {
    return invert(p, true);
  }

  private double invert(double p, boolean upper) {
    QuantileSearch.check(p);
    if (p == 0 || p == 1) {
      return (p == 1) == upper ? support().lower() : support().upper();
    }
    return QuantileSearch.of(this, p, upper, guess(p, upper));
  }

  /**
   * Whether a moment that some part lacks is lost in one tail: that tail must fall no faster than
   * this power.
   */
  private boolean diverges(ToDoubleFunction<Distribution> moment, int power, double side) {
    if (parts().stream().allMatch(part -> Double.isFinite(moment.applyAsDouble(part)))) {
      return false;
    }
    DoubleUnaryOperator tail = side > 0 ? this::logSurvival : this::logCdf;
    return tail.applyAsDouble(side * 1e60) - tail.applyAsDouble(side * 1e70)
        < (power + 1e-9) * Math.log(1e10);
  }

  @Override
  public double mean() {
    double infinite =
        (diverges(Distribution::mean, 1, 1) ? Double.POSITIVE_INFINITY : 0)
            + (diverges(Distribution::mean, 1, -1) ? Double.NEGATIVE_INFINITY : 0);
    return infinite == 0 ? LawQuadrature.expectation(this, x -> x) : infinite;
  }

  @Override
  public double variance() {
    double mean = mean();
    if (diverges(Distribution::variance, 2, 1) || diverges(Distribution::variance, 2, -1)) {
      return Double.isNaN(mean) ? mean : Double.POSITIVE_INFINITY;
    }
    return LawQuadrature.expectation(this, x -> (x - mean) * (x - mean));
  }
}
