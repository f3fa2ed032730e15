package org.aleator.api.bootstrap;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to resample. */
@ConsumerType
@Kind(name = "bootstrap-scheme", summary = "Resamples a table", byDefault = "ordinary")
public interface BootstrapScheme {
  /** The statistic's value on the data and on each resample. */
  Replicates resample(BootstrapProblem problem, Run run);
}
