package org.aleator.integrate.fixed;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.osgi.service.component.annotations.Component;

/** A parabola across each two panels. An odd count is closed by the 3/8 rule on the last three. */
@Component
@Algorithm(name = "simpson", summary = "A parabola across each two panels", advice = "Order 4")
public record Simpson(CompositeRule composite) implements Integrator {
  /** With the defaults. */
  public Simpson() {
    this(CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    CompositeRule.Rule pairs = CompositeRule.closed(2);
    CompositeRule.Rule triple = CompositeRule.closed(3);
    return composite.integrate(
        integral,
        (g, n) -> {
          if (n % 2 == 0 || n == 1) {
            return pairs.over(g, n);
          }
          double split = (n - 3.0) / n;
          return (n == 3 ? 0 : split * pairs.over(t -> g.applyAsDouble(split * t), n - 3))
              + (1 - split) * triple.over(t -> g.applyAsDouble(1 - (1 - split) * (1 - t)), 3);
        },
        4,
        1000,
        run);
  }
}
