package org.aleator.api.learning;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Summarises directions. */
@ConsumerType
@Kind(name = "circular-statistics", summary = "Summarises angles", byDefault = "von-mises")
public interface CircularStatistics {
  /**
   * The summary of one column of angles.
   *
   * @param degrees whether they are in degrees, not radians
   * @param from the angle that distances are measured from; by default the mean
   * @param level the level of the mean's interval
   */
  CircularSummary summarize(
      Observations angles, boolean degrees, Optional<Double> from, double level, Run run);
}
