package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.WeibullLaw;
import org.osgi.service.component.annotations.Component;

/** A power of an exponential. */
@Component
@Algorithm(name = "weibull", summary = "A power of an exponential: weibull(shape, scale)")
public final class Weibull extends BuiltInFamily implements Family {
  /** The family. */
  public Weibull() {
    super(
        "x < 0 ? -inf : log(shape / scale) + lmultiply(shape - 1, x / scale) - (x / scale) ^ shape",
        positive("shape"),
        positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new WeibullLaw(p[0]);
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
