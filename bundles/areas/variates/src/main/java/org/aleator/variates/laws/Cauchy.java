package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.CauchyLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A law with no mean. */
@Component
@Algorithm(name = "cauchy", summary = "A law with no mean: cauchy(location, scale)")
public final class Cauchy extends LocationScale implements Family {
  /** The family. */
  public Cauchy() {
    super(
        "-log(pi * scale) - log1p(square((x - location) / scale))",
        real("location"),
        positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new CauchyLaw();
  }
}
