package org.aleator.learning.density;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.SmoothingKernel;
import org.osgi.service.component.annotations.Component;

/** A parabola, which has the least asymptotic error. */
@Component
@Algorithm(name = "epanechnikov", summary = "A parabola, which has the least asymptotic error")
public final class EpanechnikovKernel implements SmoothingKernel {
  @Override
  public double reach() {
    return Math.sqrt(5);
  }

  @Override
  public double at(double x) {
    double u = Math.min(1, Math.abs(x) / reach());
    return 0.75 * (1 - u * u) / reach();
  }
}
