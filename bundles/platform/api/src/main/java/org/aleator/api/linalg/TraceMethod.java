package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds or estimates traces. */
@ConsumerType
@Kind(
    name = "trace",
    summary = "Finds the trace of a matrix, or of a function of it",
    byDefault = "exact")
public interface TraceMethod {
  /** The trace of a square matrix. */
  Trace of(LinearMap a, Run run);

  /** The trace of f(A), for a symmetric A. */
  Trace ofFunction(LinearMap a, UnivariateFunction f, Run run);
}
