package org.aleator.api.linalg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * A = V diag(values) V', for a symmetric A.
 *
 * @param values the eigenvalues, largest first
 * @param vectors V, whose orthonormal columns are the eigenvectors, each with its largest entry
 *     positive
 */
public record Eigen(double[] values, Matrix vectors, Verdict verdict) implements Outcome {
  /** f(A): the same eigenvectors, with the function applied to each eigenvalue. */
  public Matrix map(DoubleUnaryOperator f, Run run) {
    double[] mapped = Arrays.stream(values).map(f).toArray();
    int n = values.length;
    Matrix product =
        run.use(Multiplier.class)
            .multiply(
                Matrix.tabulate(n, n, (i, j) -> vectors.get(i, j) * mapped[j]),
                vectors.transpose(),
                run);
    return Matrix.tabulate(n, n, (i, j) -> product.get(Math.max(i, j), Math.min(i, j)));
  }
}
