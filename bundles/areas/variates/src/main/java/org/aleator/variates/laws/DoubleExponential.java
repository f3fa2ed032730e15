package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.LaplaceLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** Laplace's law. */
@Component
@Algorithm(
    name = "double_exponential",
    summary = "Laplace's law: double_exponential(location, scale)")
public final class DoubleExponential extends LocationScale implements Family {
  /** The family. */
  public DoubleExponential() {
    super("-abs(x - location) / scale - log(2 * scale)", real("location"), positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new LaplaceLaw();
  }
}
