package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.osgi.service.component.annotations.Component;

/** The count of events at a constant rate. */
@Component
@Algorithm(name = "poisson", summary = "The count of events at a constant rate: poisson(mean)")
public final class Poisson implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("mean", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("poisson", parameters(), p);
    if (p[0] > 1e9) {
      throw new InputException("poisson(mean): mean must be at most 1e9, not " + p[0] + ".");
    }
    return new CommonsLaw.Discrete(PoissonDistribution.of(p[0]));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("x < 0 || x != floor(x) ? -inf : lmultiply(x, mean) - mean - lgamma(x + 1)");
  }
}
