package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.osgi.service.component.annotations.Component;

/** A sum of squared normals. */
@Component
@Algorithm(name = "chi_square", summary = "A sum of squared normals: chi_square(df)")
public final class ChiSquare implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("df", Parameter.Domain.POSITIVE));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("chi_square", parameters(), p);
    return new Gamma().of(p[0] / 2, 0.5);
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of(
        "x < 0 ? -inf : lmultiply(df / 2 - 1, x) - x / 2 - df / 2 * log(2) - lgamma(df / 2)");
  }
}
