package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.osgi.service.component.annotations.Component;

/** The waiting time at a constant rate. */
@Component
@Algorithm(name = "exponential", summary = "The waiting time at a constant rate: exponential(rate)")
public final class Exponential implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("rate", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("exponential", parameters(), p);
    return new CommonsLaw(
        ExponentialDistribution.of(1),
        0,
        1 / p[0],
        CommonsLaw.Draw.ofUniform(u -> -Elementary.log(u)));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("x < 0 ? -inf : log(rate) - rate * x");
  }
}
