package org.aleator.optimize.search;

import org.aleator.api.Algorithm;
import org.aleator.api.optimize.CoolingSchedule;
import org.osgi.service.component.annotations.Component;

/** Falls as 1 / log(k + e) at stage k. */
@Component
@Algorithm(name = "logarithmic", summary = "Falls as 1 / log(k + e) at stage k")
public final class LogarithmicCooling implements CoolingSchedule {
  @Override
  public double share(int stage, int stages, double chill) {
    return 1 / Math.log(stage + Math.E);
  }
}
