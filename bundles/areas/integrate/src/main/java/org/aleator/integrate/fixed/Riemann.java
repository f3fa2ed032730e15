package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/** One value in each panel. */
@Component
@Algorithm(
    name = "riemann",
    summary = "One value in each panel",
    advice = "Order 1 at an end, and 2 at the middle")
public record Riemann(
    @Option("Where in a panel the value is taken") Side side, CompositeRule composite)
    implements Integrator {
  /** Where in a panel. */
  public enum Side {
    LEFT,
    MIDDLE,
    RIGHT
  }

  /** With the defaults. */
  public Riemann() {
    this(Side.LEFT, CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    double offset = side == Side.LEFT ? 0 : side == Side.MIDDLE ? 0.5 : 1;
    return composite.integrate(
        integral,
        CompositeRule.repeating(1, new double[] {offset}, new double[] {1}),
        side == Side.MIDDLE ? 2 : 1,
        1000,
        run);
  }
}
