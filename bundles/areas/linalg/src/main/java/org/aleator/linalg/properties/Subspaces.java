package org.aleator.linalg.properties;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.qr.Householder;

/**
 * A singular value decomposition, with the rank, the range and the null space that it reveals.
 *
 * @param nullSpace a matrix whose columns span it, or an empty list if it holds only zero
 */
public record Subspaces(
    double[] values,
    int rank,
    double condition,
    Matrix u,
    Matrix v,
    Matrix range,
    Object nullSpace,
    Verdict verdict)
    implements Outcome {
  /** A singular value counts as zero up to this share of the largest, or else up to rounding. */
  public static Subspaces of(Matrix a, Svd svd, Optional<Double> tolerance, Run run) {
    int rank = tolerance.map(share -> svd.rank(share)).orElseGet(svd::rank);
    boolean hasKernel = svd.verdict().isOk() && rank < a.columns();
    return new Subspaces(
        svd.values(),
        rank,
        svd.condition(),
        svd.u(),
        svd.v(),
        Matrix.tabulate(a.rows(), rank, svd.u()::get),
        hasKernel ? nullSpace(svd.v(), rank, run) : List.of(),
        svd.verdict());
  }

  /**
   * The columns of V past the rank. A wide matrix has too few, so V is first completed to a square.
   */
  private static Matrix nullSpace(Matrix v, int rank, Run run) {
    int n = v.rows();
    Matrix whole =
        v.columns() == n
            ? v
            : new Householder()
                .factor(Matrix.tabulate(n, n, (i, j) -> j < v.columns() ? v.get(i, j) : 0), run)
                .q();
    return Matrix.tabulate(n, n - rank, (i, j) -> whole.get(i, rank + j));
  }
}
