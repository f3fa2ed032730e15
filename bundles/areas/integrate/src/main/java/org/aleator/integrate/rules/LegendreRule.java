package org.aleator.integrate.rules;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.osgi.service.component.annotations.Component;

/** Gauss's rule on (-1, 1). */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "gauss-legendre", summary = "Gauss's rule on (-1, 1)")
public final class LegendreRule implements QuadratureRule {
  @Override
  public Nodes nodes(int n, Run run) {
    return OrthogonalPolynomials.legendre(n, run::checkpoint);
  }
}
