package org.aleator.numerics.derivatives;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.result.Verdict;

/** The difference quotients of a function at a point, with a count of the evaluations. */
final class DifferenceQuotients {
  private final UnivariateFunction f;
  private final double x;
  private final double centre;
  private int evaluations = 1;
  private double size;

  DifferenceQuotients(UnivariateFunction f, double x) {
    if (!Double.isFinite(x)) {
      throw new InputException("The point must be finite, not " + x + ".");
    }
    this.f = f;
    this.x = x;
    centre = f.value(x);
  }

  /**
   * The given step, or else this share of the point's size. Near 0 that says nothing of the
   * function's scale, so it has a floor.
   */
  double step(Optional<Double> given, double share) {
    double step = given.orElse(share * Math.max(Math.abs(x), 0.1));
    if (x + step == x) {
      throw new InputException(
          "A step of " + step + " is lost in rounding at " + x + ". Give a larger --step.");
    }
    return step;
  }

  double forward(double step) {
    return quotient(x, centre, x + step);
  }

  double central(double step) {
    evaluations++;
    return quotient(x - step, f.value(x - step), x + step);
  }

  /** Divides by the step as it was rounded. */
  private double quotient(double from, double low, double to) {
    evaluations++;
    double high = f.value(to);
    size = Math.max(Math.abs(low), Math.abs(high));
    return (high - low) / (to - from);
  }

  /** What rounding the last two values may have done to their quotient. */
  double noise(double step) {
    return 0x1p-52 * size / step;
  }

  Derivative answer(double value, double error, double step, Verdict verdict, Run run) {
    boolean defined = Double.isFinite(value) && Double.isFinite(centre);
    if (defined
        && verdict.isOk()
        && !(error <= 1e-3 * Math.abs(value) || error * Math.max(1, step) < 1e-6)) {
      run.warn(
          "The quotient has few correct digits: see its error. Try another --step, or --method automatic.");
    }
    return new Derivative(
        defined ? value : Double.NaN,
        Optional.of(error).filter(Double::isFinite),
        Optional.of(step),
        evaluations,
        defined
            ? verdict
            : Verdict.undefined(
                "The function is not finite at "
                    + x
                    + ", or a step of "
                    + step
                    + " away. If the point is inside its domain, give a smaller --step."));
  }
}
