package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.WeibullLaw;
import org.osgi.service.component.annotations.Component;

/** The length of a normal vector in the plane. */
@Component
@Algorithm(
    name = "rayleigh",
    summary = "The length of a normal vector in the plane: rayleigh(sigma)")
public final class Rayleigh extends BuiltInFamily implements Family {
  /** The family. */
  public Rayleigh() {
    super("x < 0 ? -inf : log(x) - 2 * log(sigma) - square(x / sigma) / 2", positive("sigma"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new WeibullLaw(2);
  }

  @Override
  int shapes() {
    return 0;
  }

  @Override
  double scale(double[] p) {
    return Math.sqrt(2) * p[0];
  }
}
