package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Factors a symmetric positive definite matrix, of which it uses only the lower triangle. */
@ConsumerType
@Kind(
    name = "cholesky",
    summary = "Factors a positive definite matrix as L L'",
    byDefault = "blocked")
public interface CholeskyMethod {
  /** The factor of a finite square matrix. */
  Cholesky factor(Matrix a, Run run);

  /**
   * Overwrites an n by n matrix with L, for {@link Triangular#LOWER} to solve with. Returns 0, or
   * the failing minor, which may be one that is not finite. The built-in one uses no thread and
   * allocates nothing if n is small.
   */
  default int factorInPlace(double[] a, int n, Run run) {
    for (int i = 0; i < n * n; i++) {
      if (!Double.isFinite(a[i])) {
        return Math.max(i / n, i % n) + 1;
      }
    }
    Cholesky factor = factor(Matrix.wrap(n, n, a), run);
    System.arraycopy(factor.lower().values(), 0, a, 0, n * n);
    return factor.failingMinor();
  }
}
