package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.osgi.service.component.annotations.Component;

/** A law on (0, 1). */
@Component
@Algorithm(name = "beta", summary = "A law on (0, 1): beta(a, b)")
public final class Beta implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("a", Parameter.Domain.POSITIVE),
        new Parameter("b", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("beta", parameters(), p);
    double a = p[0];
    double b = p[1];
    return new CommonsLaw(
        BetaDistribution.of(a, b),
        stream -> 1 / (1 + Elementary.exp(Draws.logGamma(b, stream) - Draws.logGamma(a, stream))));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < 0 || x > 1 ? -inf : lmultiply(a - 1, x) + lmultiply(b - 1, 1 - x) - lbeta(a, b)");
  }
}
