package org.aleator.integrate.fixed;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.integrate.rules.OrthogonalPolynomials;
import org.osgi.service.component.annotations.Component;

/** Gauss's rule on each panel; by default there is one. */
@Component
@Algorithm(
    name = "gauss-legendre",
    summary = "Gauss's rule, on one panel or several",
    advice = "The most accuracy for a set number of values of a smooth integrand",
    literature = "Gauss (1814)")
public record GaussLegendre(
    @Option(value = "The nodes in a panel", min = 1, max = 10_000) int n, CompositeRule composite)
    implements Integrator {
  /** With the defaults. */
  public GaussLegendre() {
    this(64, CompositeRule.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    QuadratureRule.Nodes rule = OrthogonalPolynomials.legendre(n, run::checkpoint);
    return composite.integrate(
        integral,
        CompositeRule.repeating(
            1,
            Arrays.stream(rule.nodes()).map(x -> (x + 1) / 2).toArray(),
            Arrays.stream(rule.weights()).map(w -> w / 2).toArray()),
        2 * n,
        1,
        run);
  }
}
