package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/** A polynomial through evenly spaced values, across each group of panels. */
@Component
@Algorithm(
    name = "newton-cotes",
    summary = "A polynomial of any degree across each group of panels",
    advice = "From degree 8 on some weights are negative, and rounding grows")
public record NewtonCotes(
    @Option(value = "The polynomial's degree; 4 is Boole's rule", min = 1, max = 20) int degree,
    CompositeRule composite)
    implements Integrator {
  /** With the defaults. */
  public NewtonCotes() {
    this(4, CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return composite.integrate(
        integral,
        CompositeRule.closed(degree),
        degree + 2 - degree % 2,
        1000 / degree * degree,
        run);
  }
}
