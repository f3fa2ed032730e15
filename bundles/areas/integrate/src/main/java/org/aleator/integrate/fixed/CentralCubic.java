package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/**
 * Integrates over each panel the cubic through its ends and their outer neighbours: (-1, 13, 13,
 * -1) h / 24.
 */
@Component
@Algorithm(
    name = "central-cubic",
    summary = "The cubic through a panel's ends and their neighbours",
    advice = "Order 4, for any count of panels; it takes a value one panel beyond each end")
public record CentralCubic(CompositeRule composite) implements Integrator {
  /** With the defaults. */
  public CentralCubic() {
    this(CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    if (Double.isInfinite(integral.upper() - integral.lower())) {
      throw new InputException(
          "central-cubic takes values beyond the ends, so it needs a finite range.");
    }
    return composite.integrate(
        integral,
        CompositeRule.repeating(
            1,
            new double[] {-1, 0, 1, 2},
            new double[] {-1.0 / 24, 13.0 / 24, 13.0 / 24, -1.0 / 24}),
        4,
        1000,
        run);
  }
}
