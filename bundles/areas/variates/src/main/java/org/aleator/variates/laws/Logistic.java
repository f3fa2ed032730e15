package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.LogisticLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The law of the log odds of a uniform. */
@Component
@Algorithm(
    name = "logistic",
    summary = "The law of the log odds of a uniform: logistic(location, scale)")
public final class Logistic extends LocationScale implements Family {
  /** The family. */
  public Logistic() {
    super(
        "-(x - location) / scale - 2 * log1p_exp(-(x - location) / scale) - log(scale)",
        real("location"),
        positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new LogisticLaw();
  }
}
