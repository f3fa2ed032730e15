package org.aleator.numerics.derivatives;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/**
 * (f(x + h) - f(x)) / h. Its error is about h f''/2, and so about its distance from the quotient at
 * 2h.
 */
@Component
@Algorithm(
    name = "forward",
    summary = "The forward difference",
    advice = "Gives about half of the digits, and never looks left of the point")
public record ForwardDifference(
    @Option(value = "The step; the first one, if it shrinks", above = 0) Optional<Double> step,
    @Option("Whether to halve the step until two quotients agree") boolean shrink,
    @Option(
            value = "How closely they must agree, relative to 1 + the quotient's size",
            usedWith = "shrink",
            above = 0)
        double tolerance)
    implements Differentiator {
  private static final int MOST_HALVINGS = 1100;

  /** With the defaults. */
  public ForwardDifference() {
    this(Optional.empty(), false, 1e-6);
  }

  @Override
  public Derivative at(UnivariateFunction f, double x, Run run) {
    DifferenceQuotients quotients = new DifferenceQuotients(f, x);
    double h = quotients.step(step, shrink ? 0.1 : 0x1p-26);
    double value = quotients.forward(h);
    if (!shrink) {
      return quotients.answer(
          value,
          quotients.noise(h) + Math.abs(quotients.forward(2 * h) - value),
          h,
          Verdict.OK,
          run);
    }
    double error = Double.NaN;
    // Once rounding is as large as the tolerance, quotients agree only by chance.
    for (int i = 0;
        i < MOST_HALVINGS
            && x + h / 2 != x
            && (!Double.isFinite(value) || quotients.noise(h) <= tolerance * (1 + Math.abs(value)));
        i++) {
      double last = value;
      h /= 2;
      value = quotients.forward(h);
      error = Math.abs(value - last);
      if (error <= tolerance * (1 + Math.abs(value))) {
        return quotients.answer(value, error + quotients.noise(h), h, Verdict.OK, run);
      }
    }
    return quotients.answer(
        value,
        error,
        h,
        Verdict.notConverged(
            "Rounding took over before two quotients agreed. Loosen --tolerance, or use richardson."),
        run);
  }
}
