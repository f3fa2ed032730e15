package org.aleator.linalg.sparse;

import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * The product of two matrices, which is sparse if both are.
 *
 * @param value a matrix, a sparse matrix, or a vector if it has one column
 */
public record Product(Object value, Verdict verdict) implements Outcome {
  /** The ordinary product, or Kronecker's. */
  public static Product of(LinearMap a, LinearMap b, boolean kronecker, Run run) {
    LinearMap product = kronecker ? kronecker(a, b) : product(a, b, run);
    double[] entries =
        product instanceof SparseMatrix sparse ? sparse.values() : product.dense().values();
    return new Product(
        product instanceof Matrix && product.columns() == 1 ? entries : product,
        Double.isFinite(Vectors.largest(entries))
            ? Verdict.OK
            : Verdict.failed("The product overflows."));
  }

  private static LinearMap product(LinearMap a, LinearMap b, Run run) {
    if (a.columns() != b.rows()) {
      throw new InputException(
          "A "
              + a.shape()
              + " matrix cannot multiply a "
              + b.shape()
              + " one: the first needs a column for each row of the second.");
    }
    if (b instanceof SparseMatrix right) {
      SparseMatrix product = SparseProducts.multiply(SparseMatrix.of(a), right);
      return a instanceof SparseMatrix ? product : product.dense();
    }
    return a instanceof SparseMatrix left
        ? SparseProducts.multiply(left, b.dense(), run)
        : run.use(Multiplier.class).multiply(a.dense(), b.dense(), run);
  }

  private static LinearMap kronecker(LinearMap a, LinearMap b) {
    if (a instanceof Matrix left && b instanceof Matrix right) {
      int m = b.rows();
      int n = b.columns();
      Matrix.size((long) a.rows() * m, (long) a.columns() * n);
      return Matrix.tabulate(
          a.rows() * m,
          a.columns() * n,
          (i, j) -> left.get(i / m, j / n) * right.get(i % m, j % n) + 0.0);
    }
    return SparseProducts.kronecker(SparseMatrix.of(a), SparseMatrix.of(b));
  }
}
