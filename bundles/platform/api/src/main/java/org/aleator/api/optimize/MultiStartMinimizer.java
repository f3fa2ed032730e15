package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs a minimiser from several starts, and keeps the best valid answer. */
@ConsumerType
@Kind(name = "multi-start", summary = "Runs a minimiser from several starts", byDefault = "random")
public interface MultiStartMinimizer {
  /** The best minimum from so many starts, of which the problem's own is the first. */
  Minimum minimize(MinimizationProblem problem, Minimizer method, int starts, Run run);
}
