package org.aleator.linalg.sparse;

import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.kernels.Vectors;

/** Questions about a map that may be dense, sparse or an operator. */
public final class MatrixStructure {
  /** The rows of one task of a sparse product. */
  private static final int ROWS = 1 << 14;

  private MatrixStructure() {}

  /** The diagonal of a square map. An operator takes a product for each entry. */
  public static double[] diagonal(LinearMap a, Run run) {
    int n = a.requireSquare();
    if (a instanceof Matrix dense) {
      return dense.diagonal();
    }
    if (a instanceof SparseMatrix sparse) {
      return IntStream.range(0, n).mapToDouble(i -> sparse.get(i, i)).toArray();
    }
    double[] diagonal = new double[n];
    for (int i = 0; i < n; i++) {
      run.checkpoint();
      double[] unit = new double[n];
      unit[i] = 1;
      diagonal[i] = a.times(unit)[i];
    }
    return diagonal;
  }

  /** The diagonal, for a method that divides by it. */
  public static double[] divisors(LinearMap a, Run run) {
    double[] diagonal = diagonal(a, run);
    for (int i = 0; i < diagonal.length; i++) {
      if (diagonal[i] == 0) {
        throw new InputException(
            "This method divides by the diagonal, which is zero in row "
                + (i + 1)
                + ". Reorder the rows, or use --method lu.");
      }
    }
    return diagonal;
  }

  /** Refuses a map that is not symmetric. An operator is tried on one pair of vectors. */
  public static void requireSymmetric(LinearMap a) {
    int n = a.requireSquare();
    if (a instanceof Matrix dense) {
      dense.requireSymmetric();
    } else if (!(a instanceof SparseMatrix sparse ? isSymmetric(sparse) : seemsSymmetric(a, n))) {
      throw new InputException(
          "A symmetric matrix is needed, and this one differs from its transpose.");
    }
  }

  private static boolean isSymmetric(SparseMatrix a) {
    for (int i = 0; i < a.rows(); i++) {
      double scale = Math.abs(a.get(i, i));
      for (int k = a.starts()[i]; k < a.starts()[i + 1]; k++) {
        double entry = a.values()[k];
        if (Math.abs(entry - a.get(a.indices()[k], i)) > 1e-12 * (Math.abs(entry) + scale)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean seemsSymmetric(LinearMap a, int n) {
    double[] x = IntStream.range(0, n).mapToDouble(i -> Math.sin(i + 1)).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> Math.cos((double) i * i)).toArray();
    double[] ax = a.times(x);
    double[] ay = a.times(y);
    return !(Math.abs(Vectors.dot(y, ax) - Vectors.dot(x, ay))
        > 1e-9 * Math.sqrt(n) * (Vectors.norm(ax) + Vectors.norm(ay)));
  }

  /** Fills in A x, on the run's threads if A is large and sparse. */
  public static void apply(LinearMap a, double[] x, double[] out, Run run) {
    if (a instanceof SparseMatrix sparse && out.length > ROWS) {
      run.parallel(
          (out.length - 1) / ROWS + 1,
          task -> {
            for (int i = task * ROWS; i < Math.min(out.length, (task + 1) * ROWS); i++) {
              out[i] = sparse.rowTimes(i, x);
            }
          });
    } else {
      a.apply(x, out);
    }
  }
}
