package org.aleator.optimize.search;

import org.aleator.api.Algorithm;
import org.aleator.api.optimize.CoolingSchedule;
import org.osgi.service.component.annotations.Component;

/** Falls as a power of the stage's number. */
@Component
@Algorithm(name = "power", summary = "Falls as a power of the stage's number")
public final class PowerCooling implements CoolingSchedule {
  @Override
  public double share(int stage, int stages, double chill) {
    return Math.pow(chill, Math.log(stage + 1.0) / Math.log(stages));
  }
}
