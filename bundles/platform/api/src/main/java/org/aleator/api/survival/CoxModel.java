package org.aleator.api.survival;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.FittedModel;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The part of a Cox fit that predicts. Its prediction is a row's hazard over that of the reference
 * row, which as in R has every column at its mean, but for those of 0 and 1, which are 0.
 */
@ProviderType
public interface CoxModel extends FittedModel {
  /**
   * The chance that a row lasts beyond a time, without a job; NaN after the last time of its
   * stratum.
   */
  double survival(Map<String, ?> row, double time);

  /** The survival of each new row at these times, or else at every event of its stratum. */
  PredictedSurvival curves(Table newdata, Optional<double[]> times, double level, Run run);
}
