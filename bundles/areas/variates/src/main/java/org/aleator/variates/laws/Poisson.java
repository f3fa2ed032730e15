package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.PoissonLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The count of events at a constant rate. */
@Component
@Algorithm(name = "poisson", summary = "The count of events at a constant rate: poisson(mean)")
public final class Poisson extends BuiltInFamily implements Family {
  /** The family. */
  public Poisson() {
    super(
        "x < 0 || x != floor(x) ? -inf : _huge(x) ? _huge_poisson(x, mean) : lmultiply(x, mean) - mean - lgamma(x + 1)",
        new Parameter("mean", Parameter.Domain.NON_NEGATIVE));
  }

  @Override
  StandardLaw standard(double[] p) {
    require(p[0] <= GREATEST_COUNT, "mean", "at most 1e12", p[0]);
    return new PoissonLaw(p[0]);
  }
}
