package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.InverseGammaLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** The reciprocal of a gamma variate. */
@Component
@Algorithm(
    name = "inv_gamma",
    summary = "The reciprocal of a gamma variate: inv_gamma(shape, scale)")
public final class InverseGamma extends BuiltInFamily implements Family {
  /** The family. */
  public InverseGamma() {
    super(
        "x > 0 ? _inv_gamma(_huge(shape), x, shape, scale) : -inf",
        positive("shape"),
        positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new InverseGammaLaw(p[0]);
  }

  @Override
  int shapes() {
    return 1;
  }

  @Override
  double scale(double[] p) {
    return p[1];
  }
}
