package org.aleator.api.linalg;

import java.util.Optional;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The solution of a linear system.
 *
 * @param x a column for each right side: the last iterate if it did not converge, and NaN if there
 *     is none
 * @param condition an estimate of the condition number, from a direct method
 * @param iterations the steps of an iterative method
 */
public record Solution(
    Matrix x, Optional<Double> condition, Optional<Integer> iterations, Verdict verdict)
    implements Outcome {
  /** No solution of this system, for a reason. */
  public static Solution none(LinearMap a, Matrix b, Verdict reason) {
    return new Solution(
        Matrix.tabulate(a.columns(), b.columns(), (i, j) -> Double.NaN),
        Optional.empty(),
        Optional.empty(),
        reason);
  }

  /** The solution for the first right side. */
  public double[] vector() {
    return x.column(0);
  }
}
