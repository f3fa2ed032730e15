package org.aleator.learning.density;

import org.aleator.api.Algorithm;
import org.aleator.api.learning.SmoothingKernel;
import org.osgi.service.component.annotations.Component;

/** A triangle. */
@Component
@Algorithm(name = "triangular", summary = "A triangle")
public final class TriangularKernel implements SmoothingKernel {
  @Override
  public double reach() {
    return Math.sqrt(6);
  }

  @Override
  public double at(double x) {
    double u = Math.min(1, Math.abs(x) / reach());
    return (1 - u) / reach();
  }
}
