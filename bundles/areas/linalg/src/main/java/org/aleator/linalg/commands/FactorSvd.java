package org.aleator.linalg.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.qr.Householder;
import org.osgi.service.component.annotations.Component;

/** The singular value decomposition, with what it tells of the matrix. */
@Component
@Command(
    name = "linalg:svd",
    summary = "Give singular values and vectors, rank, range and null space",
    example = "--matrix '[[1,2,3],[4,5,6]]'")
public final class FactorSvd implements Operation<FactorSvd.Options> {
  public record Options(
      @Option("The matrix") Matrix matrix,
      @Option(
              value =
                  "The share of the largest value up to which one counts as zero; rounding unless given",
              min = 0,
              below = 1)
          Optional<Double> tolerance,
      @Option("How to factor") SvdMethod method) {}

  private record Answer(
      double[] values,
      int rank,
      double condition,
      Matrix u,
      Matrix v,
      Matrix range,
      Object nullSpace,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Matrix a = options.matrix();
    Svd svd = options.method().factor(a, run);
    int rank = options.tolerance().map(share -> svd.rank(share)).orElseGet(svd::rank);
    boolean hasKernel = svd.verdict().isOk() && rank < a.columns();
    return new Answer(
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
