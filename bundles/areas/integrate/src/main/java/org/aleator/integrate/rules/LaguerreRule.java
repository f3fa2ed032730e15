package org.aleator.integrate.rules;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** Gauss's rule for the weight exp(-x) on the positive numbers. */
@Component
@Algorithm(name = "gauss-laguerre", summary = "Gauss's rule for the weight exp(-x) above 0")
public final class LaguerreRule implements QuadratureRule {
  @Override
  public Nodes nodes(int n, Run run) {
    return OrthogonalPolynomials.rule(
        n, k -> 2 * k + 1, k -> k, 1, new Interval(0, Double.POSITIVE_INFINITY), run::checkpoint);
  }
}
