package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.osgi.annotation.versioning.ConsumerType;

/** How the temperature of annealing falls. */
@ConsumerType
@Kind(name = "cooling", summary = "How annealing's temperature falls", byDefault = "geometric")
public interface CoolingSchedule {
  /**
   * The temperature at a stage, as a share of the first.
   *
   * @param stage counted from 0
   * @param chill the share that the user wants at the last stage
   */
  double share(int stage, int stages, double chill);
}
