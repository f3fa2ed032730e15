package org.aleator.api.linalg;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a matrix triangular by orthogonal steps. */
@ConsumerType
@Kind(name = "qr", summary = "Factors a matrix as Q R", byDefault = "householder")
public interface QrMethod {
  /** The factors of a finite matrix of any shape. */
  Qr factor(Matrix a, Run run);

  /** R alone, which may be much less work. */
  default Matrix triangle(Matrix a, Run run) {
    return factor(a, run).r();
  }

  /** Least squares, with no need for Q. */
  default LeastSquares leastSquares(Matrix a, double[] b, Run run) {
    a.requireRows(b.length);
    int n = a.columns();
    return LeastSquares.of(
        triangle(Matrix.tabulate(a.rows(), n + 1, (i, j) -> j < n ? a.get(i, j) : b[i]), run),
        a.rows());
  }
}
