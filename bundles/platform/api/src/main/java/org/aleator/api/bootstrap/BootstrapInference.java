package org.aleator.api.bootstrap;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns resamples into a standard error, a bias and confidence intervals. */
@ConsumerType
@Kind(
    name = "bootstrap-inference",
    summary = "Gives a statistic's error, bias and intervals from resamples",
    byDefault = "standard")
public interface BootstrapInference {
  /** Resamples the problem, and summarises each value of its statistic. */
  BootstrapEstimate infer(IntervalProblem problem, Run run);
}
