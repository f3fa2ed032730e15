package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.osgi.service.component.annotations.Component;

/** Even between two ends. */
@Component
@Algorithm(name = "uniform", summary = "Even between two ends: uniform(lower, upper)")
public final class Uniform implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("lower", Parameter.Domain.REAL),
        new Parameter("upper", Parameter.Domain.REAL));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("uniform", parameters(), p);
    if (p[0] >= p[1]) {
      throw new InputException(
          "uniform(lower, upper): upper must be greater than " + p[0] + ", not " + p[1] + ".");
    }
    return new CommonsLaw(UniformContinuousDistribution.of(0, 1), p[0], p[1] - p[0], Draws.UNIFORM);
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "upper <= lower ? 0 / 0 : x < lower || x > upper ? -inf : -log(upper - lower)");
  }
}
