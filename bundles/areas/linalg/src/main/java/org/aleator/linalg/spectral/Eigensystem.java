package org.aleator.linalg.spectral;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Solution;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.direct.Condition;
import org.aleator.linalg.direct.LuSolver;
import org.jspecify.annotations.Nullable;

/** The eigenvalues and eigenvectors of A, or of the pair A x = value B x. */
public sealed interface Eigensystem extends Outcome {
  /** The vectors of a general matrix take a factorisation each. */
  int MOST_VECTORS = 200;

  /** Of a symmetric problem, whose values are real. */
  record Symmetric(@Inline Eigen subject, Verdict verdict)
      implements Eigensystem, Presentation<Eigen> {
    Symmetric(Eigen eigen) {
      this(eigen, eigen.verdict());
    }
  }

  /** Of any other problem, by real and imaginary parts. */
  record General(
      double[] values,
      double[] imaginary,
      Optional<Matrix> vectors,
      Optional<Matrix> vectorsImaginary,
      Verdict verdict)
      implements Eigensystem, Tabulated {
    @Override
    public Tables tables() {
      Tables tables =
          Tables.none()
              .shown(
                  "values",
                  Table.of(Column.of("values", values), Column.of("imaginary", imaginary)))
              .main("values");
      tables = vectors.isEmpty() ? tables : tables.shown("vectors", vectors.get());
      return vectorsImaginary.isEmpty()
          ? tables
          : tables.shown("vectors_imaginary", vectorsImaginary.get());
    }
  }

  /** None was found. */
  record Failure(double @Nullable [] values, Verdict verdict) implements Eigensystem {}

  /** Of A alone, or with the matrix B on the right. */
  static Eigensystem of(Matrix a, Optional<Matrix> right, EigenMethod method, Run run) {
    a.requireSquare();
    if (right.isEmpty()) {
      return a.isSymmetric() ? new Symmetric(method.symmetric(a, run)) : general(a, method, run);
    }
    Matrix b = right.get().requireFinite();
    if (!b.shape().equals(a.shape())) {
      throw new InputException("The matrix is " + a.shape() + ", and --b is " + b.shape() + ".");
    }
    if (a.isSymmetric() && b.isSymmetric()) {
      Cholesky factor = run.use(CholeskyMethod.class).factor(b, run);
      if (factor.verdict().isOk() && Condition.judge(Condition.of(b, run), run).isOk()) {
        return new Symmetric(definite(a, factor.lower().values(), method, run));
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

  private static Eigensystem general(Matrix a, EigenMethod method, Run run) {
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
    return new General(
        spectrum.real(),
        spectrum.imaginary(),
        vectors.map(InverseIteration::real),
        vectors.filter(parts -> complex).map(InverseIteration::imaginary),
        Verdict.OK);
  }
}
