package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.osgi.service.component.annotations.Component;

/** A power law above a minimum. */
@Component
@Algorithm(name = "pareto", summary = "A power law above a minimum: pareto(minimum, shape)")
public final class Pareto implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("minimum", Parameter.Domain.POSITIVE),
        new Parameter("shape", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("pareto", parameters(), p);
    double shape = p[1];
    return new CommonsLaw(
        ParetoDistribution.of(1, shape),
        0,
        p[0],
        CommonsLaw.Draw.ofUniform(u -> Math.pow(u, -1 / shape)));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < minimum ? -inf : log(shape) + shape * log(minimum) - (shape + 1) * log(x)");
  }
}
