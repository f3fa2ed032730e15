package org.aleator.integrate.rules;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** Gauss's rule for the weight exp(-x^2) on the whole line. */
@Component
@Algorithm(
    name = "gauss-hermite",
    summary = "Gauss's rule for the weight exp(-x^2)",
    advice =
        "For a standard normal mean, multiply the nodes by sqrt(2) and divide the weights by sqrt(pi)")
public final class HermiteRule implements QuadratureRule {
  @Override
  public Nodes nodes(int n, Run run) {
    return OrthogonalPolynomials.rule(
        n,
        k -> 0,
        k -> Math.sqrt(k / 2.0),
        Math.sqrt(Math.PI),
        new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        run::checkpoint);
  }
}
