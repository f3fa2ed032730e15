package org.aleator.optimize.search;

import org.aleator.api.Algorithm;
import org.aleator.api.optimize.CoolingSchedule;
import org.osgi.service.component.annotations.Component;

/** Stays at the first temperature. */
@Component
@Algorithm(name = "fixed", summary = "Stays at the first temperature")
public final class FixedCooling implements CoolingSchedule {
  @Override
  public double share(int stage, int stages, double chill) {
    return 1;
  }
}
