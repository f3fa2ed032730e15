package org.aleator.learning.density;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.learning.SmoothingKernel;
import org.osgi.service.component.annotations.Component;

/** The normal density, out to where it underflows. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "gaussian", summary = "The normal density, out to where it underflows")
public final class GaussianKernel implements SmoothingKernel {
  @Override
  public double reach() {
    return 38.6;
  }

  @Override
  public double at(double x) {
    return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
