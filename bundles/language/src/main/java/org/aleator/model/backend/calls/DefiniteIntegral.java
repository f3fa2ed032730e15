package org.aleator.model.backend.calls;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.result.Status;

/**
 * An integral, whose gradient is the integral of the integrand's. The input is the relative
 * tolerance, the two limits and the parameters. The integrand takes a point, its distance to the
 * nearer limit, and the parameters.
 *
 * @param varying how many of the parameters, which come first, need derivatives
 */
public record DefiniteIntegral(
    Differentiable integrand, Integrator integrator, int varying, Run run)
    implements Differentiable {
  private static final double[] ONE = {1};

  @Override
  public void value(double[] input, double[] out) {
    out[0] = integral(input, x -> valueAt(input, x));
  }

  private double valueAt(double[] input, double x) {
    double[] out = new double[1];
    integrand.value(at(input, x), out);
    return out[0];
  }

  private static double[] at(double[] input, double x) {
    double[] at = Arrays.copyOfRange(input, 1, input.length);
    at[0] = x;
    at[1] =
        Double.isInfinite(input[1]) || Double.isInfinite(input[2])
            ? Double.NaN
            : x - input[1] < input[2] - x ? input[1] - x : input[2] - x;
    return at;
  }

  /** An answer that falls short of the integrator's own tolerance may still meet the program's. */
  private double integral(double[] input, UnivariateFunction f) {
    if (!(input[1] < input[2])) {
      return input[1] == input[2] && Double.isFinite(input[1]) ? 0 : Double.NaN;
    }
    IntegralValue found =
        integrator.integrate(new Integral(f, input[1], input[2], new double[0]), run);
    boolean enough =
        found.verdict().status() == Status.NOT_CONVERGED
            && found.error() <= input[0] * Math.abs(found.value());
    return found.verdict().isOk() || enough ? found.value() : Double.NaN;
  }

  @Override
  public void pullback(double[] input, double[] weights, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (int end = 1; end <= 2; end++) {
      gradient[end] =
          Double.isFinite(input[end])
              ? (end == 1 ? -weights[0] : weights[0]) * valueAt(input, input[end])
              : 0;
    }
    for (int j = 0; j < varying; j++) {
      int place = 2 + j;
      gradient[1 + place] =
          weights[0]
              * integral(
                  input,
                  x -> {
                    double[] slopes = new double[input.length - 1];
                    integrand.pullback(at(input, x), ONE, slopes);
                    // Far in a tail the derivative is often 0 times infinity.
                    return Double.isNaN(slopes[place]) && valueAt(input, x) == 0
                        ? 0
                        : slopes[place];
                  });
    }
  }
}
