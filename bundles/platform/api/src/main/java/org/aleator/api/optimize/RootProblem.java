package org.aleator.api.optimize;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.result.Interval;

/**
 * As many equations as unknowns.
 *
 * @param function the left sides
 * @param start where to begin
 * @param bracket for one unknown, an interval in which the root is to lie
 */
public record RootProblem(VectorFunction function, double[] start, Optional<Interval> bracket) {
  /** Checks the sizes, and that the numbers are finite. */
  public RootProblem {
    start = start.clone();
    if (function.size() != start.length || start.length == 0) {
      throw new InputException(
          "There are "
              + function.size()
              + " equations and "
              + start.length
              + " unknowns. They must be as many, and at least one.");
    }
    if (bracket.isPresent()
        && (start.length > 1
            || !(bracket.get().lower() < bracket.get().upper())
            || !Double.isFinite(bracket.get().upper() - bracket.get().lower()))) {
      throw new InputException(
          "A bracket is for one unknown, and needs finite ends with the lower under the upper.");
    }
    if (!Arrays.stream(start).allMatch(Double::isFinite)) {
      throw new InputException("The start must be finite, not " + Arrays.toString(start) + ".");
    }
  }

  /** One equation, with a root between the ends. */
  public static RootProblem between(UnivariateFunction function, double lower, double upper) {
    return new RootProblem(
        asSystem(function),
        new double[] {lower / 2 + upper / 2},
        Optional.of(new Interval(lower, upper)));
  }

  /** One equation, with a root near the start. */
  public static RootProblem near(UnivariateFunction function, double start) {
    return near(asSystem(function), start);
  }

  /** A system, with a root near the start. */
  public static RootProblem near(VectorFunction function, double... start) {
    return new RootProblem(function, start, Optional.empty());
  }

  /**
   * The multiplicity m of a root of one equation, if it is clear: near the root, doubling the
   * distance multiplies the function by 2^m.
   */
  public Optional<Long> multiplicity(Root root) {
    if (start.length > 1 || !root.verdict().isOk()) {
      return Optional.empty();
    }
    double[] near = new double[1];
    double[] far = new double[1];
    double x = root.x()[0];
    double distance = 2e-3 * (Math.abs(x) + 0.1);
    function.value(new double[] {x + distance}, near);
    function.value(new double[] {x + 2 * distance}, far);
    double power = Math.log(far[0] / near[0]) / Math.log(2);
    return Math.abs(power - Math.rint(power)) < 0.2 && power > 0.5
        ? Optional.of(Math.round(power))
        : Optional.empty();
  }

  private static VectorFunction asSystem(UnivariateFunction function) {
    return new VectorFunction() {
      @Override
      public int size() {
        return 1;
      }

      @Override
      public void value(double[] x, double[] out) {
        out[0] = function.value(x[0]);
      }

      @Override
      public void jacobian(double[] x, double[] jacobian) {
        jacobian[0] = function.derivative().value(x[0]);
      }
    };
  }
}
