package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/** A straight line across each panel. */
@Component
@Algorithm(
    name = "trapezoid",
    summary = "A line across each panel",
    advice = "Order 2, but far better over a whole period")
public record Trapezoid(CompositeRule composite) implements Integrator {
  /** With the defaults. */
  public Trapezoid() {
    this(CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return composite.integrate(integral, CompositeRule.closed(1), 2, 1000, run);
  }
}
