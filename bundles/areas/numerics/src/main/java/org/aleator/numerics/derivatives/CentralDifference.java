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
 * (f(x + h) - f(x - h)) / 2h. Its error goes as h², so it is 4/3 of its distance from the quotient
 * at h/2.
 */
@Component
@Algorithm(
    name = "central",
    summary = "The central difference",
    advice = "Gives about two thirds of the digits")
public record CentralDifference(@Option(value = "The step", above = 0) Optional<Double> step)
    implements Differentiator {
  /** With the defaults. */
  public CentralDifference() {
    this(Optional.empty());
  }

  @Override
  public Derivative at(UnivariateFunction f, double x, Run run) {
    DifferenceQuotients quotients = new DifferenceQuotients(f, x);
    double h = quotients.step(step, 0x1p-17);
    double value = quotients.central(h);
    return quotients.answer(
        value,
        quotients.noise(h) + Math.abs(quotients.central(h / 2) - value) * 4 / 3,
        h,
        Verdict.OK,
        run);
  }
}
