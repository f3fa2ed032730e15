package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.osgi.service.component.annotations.Component;

/** The law of the log odds of a uniform. */
@Component
@Algorithm(
    name = "logistic",
    summary = "The law of the log odds of a uniform: logistic(location, scale)")
public final class Logistic implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("location", Parameter.Domain.REAL),
        new Parameter("scale", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("logistic", parameters(), p);
    return new CommonsLaw(
        LogisticDistribution.of(0, 1),
        p[0],
        p[1],
        CommonsLaw.Draw.ofUniform(u -> Elementary.log(u / (1 - u))));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "-(x - location) / scale - 2 * log1p_exp(-(x - location) / scale) - log(scale)");
  }
}
