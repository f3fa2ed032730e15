package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/** A cubic across each three panels. */
@Component
@Algorithm(name = "simpson-38", summary = "A cubic across each three panels", advice = "Order 4")
public record Simpson38(CompositeRule composite) implements Integrator {
  /** With the defaults. */
  public Simpson38() {
    this(CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return composite.integrate(integral, CompositeRule.closed(3), 4, 999, run);
  }
}
