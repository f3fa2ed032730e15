package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.osgi.service.component.annotations.Component;

/** The successes in n trials. */
@Component
@Algorithm(name = "binomial", summary = "The successes in n trials: binomial(n, p)")
public final class Binomial implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("n", Parameter.Domain.COUNT),
        new Parameter("p", Parameter.Domain.PROBABILITY));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("binomial", parameters(), p);
    if (p[0] > 1e9) {
      throw new InputException("binomial(n, p): n must be at most 1e9, not " + p[0] + ".");
    }
    return new CommonsLaw.Discrete(BinomialDistribution.of((int) p[0], p[1]));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < 0 || x > n || x != floor(x) ? -inf : lchoose(n, x) + lmultiply(x, p) + lmultiply(n - x, 1 - p)");
  }
}
