package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.osgi.service.component.annotations.Component;

/** A sum of exponentials, for any shape. */
@Component
@Algorithm(name = "gamma", summary = "A sum of exponentials, for any shape: gamma(shape, rate)")
public final class Gamma implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("shape", Parameter.Domain.POSITIVE),
        new Parameter("rate", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("gamma", parameters(), p);
    double shape = p[0];
    return new CommonsLaw(
        GammaDistribution.of(shape, 1), 0, 1 / p[1], stream -> Draws.gamma(shape, stream));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < 0 ? -inf : shape * log(rate) - lgamma(shape) + lmultiply(shape - 1, x) - rate * x");
  }
}
