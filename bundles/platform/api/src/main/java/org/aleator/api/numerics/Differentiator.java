package org.aleator.api.numerics;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the slope of a function. */
@ConsumerType
@Kind(
    name = "differentiator",
    summary = "Finds a function's derivative at a point",
    byDefault = "automatic")
public interface Differentiator {
  /** The derivative at x. */
  Derivative at(UnivariateFunction f, double x, Run run);
}
