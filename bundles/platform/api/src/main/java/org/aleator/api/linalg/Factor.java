package org.aleator.api.linalg;

import org.aleator.api.result.Outcome;
import org.osgi.annotation.versioning.ProviderType;

/** A factored matrix. Look at the verdict first: one that is not ok says why, and cannot solve. */
@ProviderType
public interface Factor extends Outcome {
  /** The solution of A X = B; by least squares if A has more rows than columns. */
  Matrix solve(Matrix b);

  /** The solution of A x = b. */
  default double[] solve(double[] b) {
    return solve(Matrix.wrap(b.length, 1, b)).values();
  }

  /**
   * The log of the determinant's absolute value; if A is not square, of the product of its singular
   * values.
   */
  double logDeterminant();
}
