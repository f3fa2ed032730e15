package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.BinomialLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** 1 with a given chance, else 0. */
@Component
@Algorithm(name = "bernoulli", summary = "1 with a given chance, else 0: bernoulli(p)")
public final class Bernoulli extends BuiltInFamily implements Family {
  /** The family. */
  public Bernoulli() {
    super(
        "x == 1 ? log(p) : x == 0 ? log1m(p) : -inf",
        new Parameter("p", Parameter.Domain.PROBABILITY));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new BinomialLaw(1, p[0]);
  }
}
