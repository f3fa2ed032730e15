package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.osgi.service.component.annotations.Component;

/** The exponential of a normal. */
@Component
@Algorithm(name = "lognormal", summary = "The exponential of a normal: lognormal(mu, sigma)")
public final class Lognormal implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("mu", Parameter.Domain.REAL),
        new Parameter("sigma", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("lognormal", parameters(), p);
    double mu = p[0];
    double sigma = p[1];
    return new CommonsLaw(
        LogNormalDistribution.of(mu, sigma),
        stream -> Elementary.exp(mu + sigma * stream.normal()));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x > 0 ? std_normal_lpdf((log(x) - mu) / sigma) - log(sigma) - log(x) : -inf");
  }
}
