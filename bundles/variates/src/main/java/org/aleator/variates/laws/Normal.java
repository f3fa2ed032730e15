package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;

/** The bell curve. */
@Component
@Algorithm(name = "normal", summary = "The bell curve: normal(mean, sd)")
public final class Normal implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("mean", Parameter.Domain.REAL),
        new Parameter("sd", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("normal", parameters(), p);
    return new CommonsLaw(NormalDistribution.of(0, 1), p[0], p[1], Draws.NORMAL);
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("std_normal_lpdf((x - mean) / sd) - log(sd)");
  }
}
