package org.aleator.variates.laws;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.osgi.service.component.annotations.Component;

/** 1 with a given chance, else 0. */
@Component
@Algorithm(name = "bernoulli", summary = "1 with a given chance, else 0: bernoulli(p)")
public final class Bernoulli implements Family {
  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("p", Parameter.Domain.PROBABILITY));
  }

  @Override
  public Distribution of(double... p) {
    Parameter.check("bernoulli", parameters(), p);
    return new Binomial().of(1, p[0]);
  }

  @Override
  public Optional<String> logDensityFormula() {
    return Optional.of("x == 1 ? log(p) : x == 0 ? log1m(p) : -inf");
  }
}
