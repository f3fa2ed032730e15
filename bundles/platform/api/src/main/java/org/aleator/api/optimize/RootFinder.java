package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves f(x) = 0. */
@ConsumerType
@Kind(name = "root-finder", summary = "Solves an equation or a system", byDefault = "brent")
public interface RootFinder {
  /** A root; or the last iterate, with the reason why it is not one. */
  Root solve(RootProblem problem, Run run);
}
