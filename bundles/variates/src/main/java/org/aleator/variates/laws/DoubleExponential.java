package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.osgi.service.component.annotations.Component;

/** Laplace's law. */
@Component
@Algorithm(
    name = "double_exponential",
    summary = "Laplace's law: double_exponential(location, scale)")
public final class DoubleExponential implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("location", Parameter.Domain.REAL),
        new Parameter("scale", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("double_exponential", parameters(), p);
    return new CommonsLaw(
        LaplaceDistribution.of(0, 1),
        p[0],
        p[1],
        CommonsLaw.Draw.ofUniform(
            u -> u < 0.5 ? Elementary.log(2 * u) : -Elementary.log(2 - 2 * u)));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("-abs(x - location) / scale - log(2 * scale)");
  }
}
