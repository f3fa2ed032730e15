package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.osgi.service.component.annotations.Component;

/** A law with no mean. */
@Component
@Algorithm(name = "cauchy", summary = "A law with no mean: cauchy(location, scale)")
public final class Cauchy implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("location", Parameter.Domain.REAL),
        new Parameter("scale", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("cauchy", parameters(), p);
    return new CommonsLaw(
        CauchyDistribution.of(0, 1),
        p[0],
        p[1],
        CommonsLaw.Draw.ofUniform(u -> Math.tan(Math.PI * (u - 0.5))));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("-log(pi * scale) - log1p(square((x - location) / scale))");
  }
}
