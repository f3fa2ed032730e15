package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.SparseProducts;
import org.osgi.service.component.annotations.Component;

/** Multiplies two matrices. The product of two sparse ones is sparse. */
@Component
@Command(
    name = "linalg:multiply",
    summary = "Multiply two matrices, dense or sparse",
    example = "--matrix '[[1,2],[3,4]]' --b '[[0,1],[1,0]]'")
public final class Multiply implements Operation<Multiply.Options> {
  public record Options(
      @Option("The left matrix") LinearMap matrix,
      @Option("The right matrix, or a vector") LinearMap b,
      @Option("Whether to give the Kronecker product") boolean kronecker) {}

  private record Answer(Object value, Verdict verdict) implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    LinearMap a = options.matrix().requireFinite();
    LinearMap b = options.b().requireFinite();
    LinearMap product = options.kronecker() ? kronecker(a, b) : product(a, b, run);
    double[] entries =
        product instanceof SparseMatrix sparse ? sparse.values() : product.dense().values();
    return new Answer(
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
