package org.aleator.learning.analysis;

import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Family;

/** How many standard errors an interval reaches to each side. */
final class NormalQuantile {
  private NormalQuantile() {}

  static double twoSided(double level, Run run) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("The level must lie between 0 and 1, and is " + level + ".");
    }
    return run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - level) / 2);
  }
}
