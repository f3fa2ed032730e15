package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Multiplies dense matrices. Values that are not finite spread, as in plain arithmetic. */
@ConsumerType
@Kind(name = "multiplier", summary = "Multiplies dense matrices", byDefault = "packed")
public interface Multiplier {
  /** A B. */
  Matrix multiply(Matrix a, Matrix b, Run run);

  /** A'B. */
  default Matrix cross(Matrix a, Matrix b, Run run) {
    return multiply(a.transpose(), b, run);
  }

  /** A'A. */
  default Matrix gram(Matrix a, Run run) {
    return cross(a, a, run);
  }

  /**
   * Overwrites out with A B, where A is m by k and B is k by n, all by rows and filling their
   * arrays. The built-in one uses no thread and allocates nothing if they are tiny.
   */
  default void multiplyInto(double[] a, double[] b, double[] out, int m, int k, int n, Run run) {
    System.arraycopy(
        multiply(Matrix.wrap(m, k, a), Matrix.wrap(k, n, b), run).values(), 0, out, 0, m * n);
  }

  /** As {@link #multiplyInto}, for A B', where B is n by k. */
  default void multiplyTransposedInto(
      double[] a, double[] b, double[] out, int m, int k, int n, Run run) {
    multiplyInto(a, Matrix.wrap(n, k, b).transpose().values(), out, m, k, n, run);
  }
}
