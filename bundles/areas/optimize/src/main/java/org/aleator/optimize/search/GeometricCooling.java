package org.aleator.optimize.search;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.optimize.CoolingSchedule;
import org.osgi.service.component.annotations.Component;

/** Falls by a constant factor at each stage. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "geometric", summary = "Falls by a constant factor at each stage")
public final class GeometricCooling implements CoolingSchedule {
  @Override
  public double share(int stage, int stages, double chill) {
    return Math.pow(chill, stage / (stages - 1.0));
  }
}
