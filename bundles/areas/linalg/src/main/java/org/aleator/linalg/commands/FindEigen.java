package org.aleator.linalg.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.direct.Condition;
import org.aleator.linalg.direct.LuSolver;
import org.aleator.linalg.spectral.InverseIteration;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Eigenvalues and eigenvectors: of A, or of the pair A x = value B x. */
@Component
@Command(
    name = "linalg:eigen",
    summary = "Give eigenvalues and eigenvectors: symmetric, general or generalised",
    example = "--matrix '[[2,1],[1,2]]'")
public final class FindEigen implements Operation<FindEigen.Options> {
  /** The vectors of a general matrix take a factorisation each. */
  private static final int MOST_VECTORS = 200;

  public record Options(
      @Option("The matrix A") Matrix matrix,
      @Option("B, for the problem A x = value B x") Optional<Matrix> b,
      @Option("How to find them") EigenMethod method) {}

  private record Answer(
      double[] values,
      Optional<double[]> imaginary,
      Optional<Matrix> vectors,
      Optional<Matrix> vectorsImaginary,
      Verdict verdict)
      implements Outcome {}

  private record Failure(double @Nullable [] values, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Matrix a = options.matrix().requireFinite();
    a.requireSquare();
    EigenMethod method = options.method();
    if (options.b().isEmpty()) {
      return a.isSymmetric() ? method.symmetric(a, run) : general(a, method, run);
    }
    Matrix b = options.b().get().requireFinite();
    if (!b.shape().equals(a.shape())) {
      throw new InputException("The matrix is " + a.shape() + ", and --b is " + b.shape() + ".");
    }
    if (a.isSymmetric() && b.isSymmetric()) {
      Cholesky factor = run.use(CholeskyMethod.class).factor(b, run);
      if (factor.verdict().isOk() && Condition.judge(Condition.of(b, run), run).isOk()) {
        return definite(a, factor.lower().values(), method, run);
      }
    }
    Solution reduced = new LuSolver().solve(b, a, run);
    return reduced.verdict().isOk()
        ? general(reduced.x(), method, run)
        : new Failure(
            null,
            Verdict.undefined(
                "--b is singular, so some eigenvalues are infinite or undefined. If A is regular, exchange the two to get the reciprocals."));
  }

  /** With B = L L', the symmetric problem of L⁻¹ A L⁻ᵀ. The vectors have x'B x = 1. */
  private static Eigen definite(Matrix a, double[] l, EigenMethod method, Run run) {
    int n = a.rows();
    Matrix half = a.transpose();
    Triangular.LOWER.solve(l, n, half.values(), n);
    Matrix reduced = half.transpose();
    Triangular.LOWER.solve(l, n, reduced.values(), n);
    Eigen eigen = method.symmetric(reduced, run);
    double[] vectors = eigen.vectors().values().clone();
    Triangular.LOWER.solveTransposed(l, n, vectors, n);
    return new Eigen(eigen.values(), Matrix.wrap(n, n, vectors), eigen.verdict());
  }

  private static Outcome general(Matrix a, EigenMethod method, Run run) {
    Spectrum spectrum = method.general(a, run);
    if (!spectrum.verdict().isOk()) {
      return new Failure(null, spectrum.verdict());
    }
    boolean complex = Vectors.largest(spectrum.imaginary()) > 0;
    if (complex) {
      run.warn(
          "Some eigenvalues are complex: values holds only their real parts, and imaginary the rest.");
    }
    Optional<InverseIteration> vectors =
        a.rows() <= MOST_VECTORS
            ? Optional.of(InverseIteration.of(a, spectrum, run))
            : Optional.empty();
    if (vectors.isEmpty()) {
      run.warn(
          "The eigenvectors of a matrix that is not symmetric are given only up to order "
              + MOST_VECTORS
              + ".");
    }
    return new Answer(
        spectrum.real(),
        Optional.of(spectrum.imaginary()),
        vectors.map(InverseIteration::real),
        vectors.filter(parts -> complex).map(InverseIteration::imaginary),
        Verdict.OK);
  }
}
