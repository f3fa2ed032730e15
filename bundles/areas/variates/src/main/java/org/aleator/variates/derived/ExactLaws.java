package org.aleator.variates.derived;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Laws;
import org.osgi.service.component.annotations.Component;

/** Truncations, mixtures and maxima, from the tails of their parts. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "exact", summary = "Truncations, mixtures and maxima, worked on the log scale")
public final class ExactLaws implements Laws {
  @Override
  public Distribution truncate(Distribution law, double lower, double upper, Run run) {
    return lower <= law.support().lower() && upper >= law.support().upper()
        ? law
        : new TruncatedLaw(law, lower, upper);
  }

  @Override
  public Distribution mixture(double[] weights, List<Distribution> parts, Run run) {
    return new MixtureLaw(weights, parts);
  }

  @Override
  public Distribution maximum(List<Distribution> parts, Run run) {
    return new MaximumLaw(parts);
  }
}
