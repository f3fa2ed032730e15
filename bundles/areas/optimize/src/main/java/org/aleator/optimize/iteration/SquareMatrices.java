package org.aleator.optimize.iteration;

import java.util.Optional;
import java.util.function.Function;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Factor;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;

/**
 * The linear algebra that the methods need, on square matrices stored by rows. Factorisations are
 * the services in force.
 */
public final class SquareMatrices {
  private SquareMatrices() {}

  /** An n by n matrix of zeros. */
  public static double[] square(int n) {
    return new double[Matrix.size(n, n)];
  }

  /** A x. */
  public static double[] times(double[] a, double[] x) {
    return Matrix.wrap(x.length, x.length, a).times(x);
  }

  /** Adds factor times u v' to A. */
  public static void addOuter(double[] a, double factor, double[] u, double[] v) {
    for (int i = 0; i < u.length; i++) {
      Vectors.axpy(factor * u[i], v, 0, a, i * v.length, v.length);
    }
  }

  /** The solution of A x = b; none if A is singular or not finite. */
  public static Optional<double[]> solve(double[] a, double[] b, Run run) {
    if (b.length == 1) {
      return Optional.of(new double[] {b[0] / a[0]})
          .filter(x -> Double.isFinite(x[0]) && Double.isFinite(a[0]));
    }
    return factored(a, b.length, matrix -> run.use(LuMethod.class).factor(matrix, run))
        .map(lu -> lu.solve(b))
        .filter(x -> Double.isFinite(Vectors.largest(x)));
  }

  /** The solution of A x = b; none unless A is positive definite. */
  public static Optional<double[]> solveDefinite(double[] a, double[] b, Run run) {
    return cholesky(a, b.length, run).map(factor -> factor.solve(b));
  }

  private static Optional<Cholesky> cholesky(double[] a, int n, Run run) {
    return factored(a, n, matrix -> run.use(CholeskyMethod.class).factor(matrix, run));
  }

  private static <F extends Factor> Optional<F> factored(
      double[] a, int n, Function<Matrix, F> method) {
    return Double.isFinite(Vectors.largest(a))
        ? Optional.of(method.apply(Matrix.wrap(n, n, a.clone())))
            .filter(factor -> factor.verdict().isOk())
        : Optional.empty();
  }
}
