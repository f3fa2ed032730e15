package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves linear systems, and warns when digits are lost. */
@ConsumerType
@Kind(name = "linear-solver", summary = "Solves A x = b", byDefault = "lu")
public interface LinearSolver {
  /** Solves A X = B. A direct method makes A dense. */
  Solution solve(LinearMap a, Matrix b, Run run);

  /** Solves A x = b. */
  default Solution solve(LinearMap a, double[] b, Run run) {
    return solve(a, Matrix.wrap(b.length, 1, b), run);
  }
}
