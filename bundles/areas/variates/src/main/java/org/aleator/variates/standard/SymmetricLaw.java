package org.aleator.variates.standard;

import org.aleator.api.result.Interval;

/** A continuous law that is symmetric about 0. */
abstract class SymmetricLaw extends StandardLaw {
  SymmetricLaw(Interval support) {
    super(support);
  }

  @Override
  public double survival(double x) {
    return cdf(-x);
  }

  @Override
  public double logSurvival(double x) {
    return logCdf(-x);
  }

  @Override
  public double upperQuantile(double p) {
    return -quantile(p);
  }

  @Override
  public double mean() {
    return 0;
  }
}
