package org.aleator.linalg.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/** Functions of symmetric matrices. */
public final class MatrixFunction {
  private MatrixFunction() {}

  /**
   * The eigenvectors of A with f of each eigenvalue, in their order. An eigenvalue that is only
   * rounding counts as 0.
   */
  public static Eigen spectrum(Matrix a, UnivariateFunction f, Run run) {
    Eigen eigen = run.use(EigenMethod.class).symmetric(a.requireSymmetric(), run);
    int n = a.rows();
    boolean diagonal =
        IntStream.range(0, n * n).allMatch(k -> k % (n + 1) == 0 || a.values()[k] == 0);
    double noise = diagonal ? 0 : n * 0x1p-52 * Vectors.largest(eigen.values());
    double[] values =
        Arrays.stream(eigen.values()).map(x -> Math.abs(x) <= noise ? 0 : x).toArray();
    double[] mapped = Arrays.stream(values).map(f::value).toArray();
    Verdict verdict = eigen.verdict();
    for (int i = 0; i < n && verdict.isOk(); i++) {
      if (!Double.isFinite(mapped[i])) {
        verdict =
            Verdict.undefined(
                "The function is "
                    + mapped[i]
                    + " at the eigenvalue "
                    + values[i]
                    + (values[i] > 0 ? "." : ": the matrix is not positive definite."));
      }
    }
    return new Eigen(mapped, eigen.vectors(), verdict);
  }
}
