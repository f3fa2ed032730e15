package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.VonMisesLaw;
import org.osgi.service.component.annotations.Component;

/** An angle within pi of its mean direction. */
@Component
@Algorithm(
    name = "von_mises",
    summary = "An angle within pi of its mean direction: von_mises(mu, kappa)")
public final class VonMises extends BuiltInFamily implements Family {
  /** The family. */
  public VonMises() {
    super("", real("mu"), new Parameter("kappa", Parameter.Domain.NON_NEGATIVE));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new VonMisesLaw(p[1]);
  }

  @Override
  double location(double[] p) {
    return p[0];
  }
}
