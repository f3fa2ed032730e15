package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.BinomialLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The successes in n trials. */
@Component
@Algorithm(name = "binomial", summary = "The successes in n trials: binomial(n, p)")
public final class Binomial extends BuiltInFamily implements Family {
  /** The family. */
  public Binomial() {
    super(
        "x < 0 || x > n || x != floor(x) ? -inf : _huge(n) ? _huge_binomial(x, n, p, 1 - p) : lchoose(n, x) + lmultiply(x, p) + lmultiply(n - x, 1 - p)",
        new Parameter("n", Parameter.Domain.COUNT),
        new Parameter("p", Parameter.Domain.PROBABILITY));
  }

  @Override
  StandardLaw standard(double[] p) {
    require(p[0] <= GREATEST_COUNT, "n", "at most 1e12", p[0]);
    return new BinomialLaw(p[0], p[1]);
  }
}
