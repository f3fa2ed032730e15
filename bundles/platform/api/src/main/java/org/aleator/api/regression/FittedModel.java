package org.aleator.api.regression;

import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.osgi.annotation.versioning.ConsumerType;

/** The part of a fit that predicts. A saved result holds its fields as {@code model}. */
@ConsumerType
public interface FittedModel {
  /**
   * A row for each new row, with the columns {@code row} and {@code prediction}, which is missing
   * where an input is. Where the fit gives them, {@code se}, {@code lower} and {@code upper} are
   * those of the mean, and {@code prediction_lower} and {@code prediction_upper} bound a new
   * response.
   */
  Table predict(Table newdata, double level, Run run);
}
