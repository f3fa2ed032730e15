package org.aleator.learning.density;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.SmoothingKernel;
import org.osgi.service.component.annotations.Component;

/** The square of a parabola. */
@Component
@Algorithm(name = "biweight", summary = "The square of a parabola")
public final class BiweightKernel implements SmoothingKernel {
  @Override
  public double reach() {
    return Math.sqrt(7);
  }

  @Override
  public double at(double x) {
    double u = Math.min(1, Math.abs(x) / reach());
    return 15.0 / 16 * (1 - u * u) * (1 - u * u) / reach();
  }
}
