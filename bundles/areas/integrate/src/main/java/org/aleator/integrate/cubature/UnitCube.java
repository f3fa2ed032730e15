package org.aleator.integrate.cubature;

import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.MultipleIntegral;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.UnitIntervalMap;

/** A multiple integral as one over the unit cube. */
record UnitCube(MultipleIntegral integral) implements MultivariateFunction {
  @Override
  public double value(double[] t) {
    double[] x = new double[t.length];
    double stretch = 1;
    for (int i = 0; i < t.length; i++) {
      double lower = integral.lower().get(i).value(x);
      double upper = integral.upper().get(i).value(x);
      x[i] = UnitIntervalMap.point(t[i], lower, upper);
      stretch *= UnitIntervalMap.stretch(t[i], lower, upper);
    }
    return stretch == 0 ? 0 : stretch * integral.function().value(x);
  }

  /** The answer, which is not ok if it is not finite or no value differed from zero. */
  static IntegralValue answer(
      double value, double error, double mass, long evaluations, Verdict otherwise) {
    return new IntegralValue(
        value,
        error,
        evaluations,
        !Double.isFinite(value + error)
            ? Verdict.undefined("The integrand is NaN or infinite at some point.")
            : mass == 0
                ? Verdict.notConverged(
                    "The integrand was zero at every node. If it has a narrow peak, narrow the limits.")
                : otherwise);
  }
}
