package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Elementary;
import org.apache.commons.statistics.distribution.TDistribution;
import org.osgi.service.component.annotations.Component;

/** Student's t, moved and stretched. */
@Component
@Algorithm(
    name = "student_t",
    summary = "Student's t, moved and stretched: student_t(df, location, scale)")
public final class StudentT implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("df", Parameter.Domain.POSITIVE),
        new Parameter("location", Parameter.Domain.REAL),
        new Parameter("scale", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("student_t", parameters(), p);
    double half = p[0] / 2;
    return new CommonsLaw(
        TDistribution.of(p[0]),
        p[1],
        p[2],
        stream ->
            stream.normal() * Math.sqrt(half) * Elementary.exp(-Draws.logGamma(half, stream) / 2));
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "-lbeta(df / 2, 0.5) - log(df) / 2 - log(scale) - (df + 1) / 2 * log1p(square((x - location) / scale) / df)");
  }
}
