package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.GammaLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A sum of exponentials, for any shape. */
@Component
@Algorithm(name = "gamma", summary = "A sum of exponentials, for any shape: gamma(shape, rate)")
public final class Gamma extends BuiltInFamily implements Family {
  /** The family. */
  public Gamma() {
    super(
        "x < 0 ? -inf : _gamma(_huge(shape), x, shape, rate)", positive("shape"), positive("rate"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new GammaLaw(p[0]);
  }

  @Override
  int shapes() {
    return 1;
  }

  @Override
  double scale(double[] p) {
    return 1 / p[1];
  }
}
