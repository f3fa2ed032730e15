package org.aleator.api.regression;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A penalty on each coefficient, for coordinate descent. It needs its {@link #value} and its
 * proximal step, {@link #shrink}. One that is not convex also gives its {@link #leastCurvature}.
 */
@ConsumerType
@Kind(name = "penalty", summary = "A penalty on coefficients", byDefault = "lasso")
public interface Penalty {
  /** The penalty on one coefficient. */
  double value(double b, double lambda);

  /** The b that makes c b^2 / 2 - z b + value(b, lambda) least. */
  double shrink(double z, double c, double lambda);

  /** The least c that {@link #shrink} is given: enough to make its problem convex. */
  default double leastCurvature() {
    return 0;
  }

  /** Whether every minimum is global. */
  default boolean isConvex() {
    return leastCurvature() == 0;
  }

  /**
   * Where a path begins: the lambda under which a coefficient with this z and c leaves zero. If it
   * is never zero, a lambda that holds it to a thousandth of its free value.
   */
  default double entry(double z, double c) {
    double high = Math.abs(z);
    for (int k = 0; k < 200 && Math.abs(shrink(z, c, high)) > 1e-3 * Math.abs(z / c); k++) {
      high *= 2;
    }
    double allowed = shrink(z, c, 2 * high) == 0 ? 0 : 1e-3 * Math.abs(z / c);
    high *= 2;
    double low = 0;
    for (int k = 0; k < 60; k++) {
      double middle = (low + high) / 2;
      if (Math.abs(shrink(z, c, middle)) > allowed) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** A size of z up to which a coefficient is sure to stay at zero. It lets wide fits skip work. */
  default double threshold(double lambda) {
    return 0;
  }

  /** The share of lambda that multiplies b^2 / 2, which discounts the degrees of freedom. */
  default double ridgeShare() {
    return 0;
  }

  /** Whether it stops growing beyond this size, and so cannot prevent separation. */
  default boolean isFlatBeyond(double size, double lambda) {
    return lambda == 0;
  }

  /** A penalty with a further part on the length of each group of coefficients. */
  @ConsumerType
  interface Grouped extends Penalty {
    /** What multiplies a group of so many coefficients, once each has been shrunk. */
    double groupFactor(double length, int size, double c, double lambda);

    /** The lambda under which a group with these z leaves zero, or a bound on it. */
    double groupEntry(double[] z);
  }

  /** A penalty whose lambda differs between coefficients, by their size in a first fit. */
  @ConsumerType
  interface Adaptive extends Penalty {
    /** What multiplies lambda for a coefficient that had this value without a penalty. */
    double weight(double first);
  }
}
