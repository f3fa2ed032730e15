package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.osgi.service.component.annotations.Component;

/** A power of an exponential. */
@Component
@Algorithm(name = "weibull", summary = "A power of an exponential: weibull(shape, scale)")
public final class Weibull implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("shape", Parameter.Domain.POSITIVE),
        new Parameter("scale", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("weibull", parameters(), p);
    double shape = p[0];
    return new CommonsLaw(
        WeibullDistribution.of(shape, 1),
        0,
        p[1],
        CommonsLaw.Draw.ofUniform(u -> Math.pow(-Elementary.log(u), 1 / shape)));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < 0 ? -inf : log(shape / scale) + lmultiply(shape - 1, x / scale) - (x / scale) ^ shape");
  }
}
