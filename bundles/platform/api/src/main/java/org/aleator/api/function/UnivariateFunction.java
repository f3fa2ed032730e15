package org.aleator.api.function;

import org.osgi.annotation.versioning.ConsumerType;

/** A function of one number. */
@ConsumerType
@FunctionalInterface
public interface UnivariateFunction {
  /** The value; NaN outside the domain. */
  double value(double x);

  /** The values at the first count places of x. */
  default void values(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = value(x[i]);
    }
  }

  /** The derivative; by default a central difference. */
  default UnivariateFunction derivative() {
    return x -> Differences.slope(this, x);
  }
}
