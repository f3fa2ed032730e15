package org.aleator.linalg.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.SparseMatrix;
import org.aleator.kernels.Vectors;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Products that stay sparse. */
public final class SparseProducts {
  private SparseProducts() {}

  /**
   * A B, by EJML. Compressed rows are the compressed columns of the transpose, so it finds B'A'.
   */
  public static SparseMatrix multiply(SparseMatrix a, SparseMatrix b) {
    DMatrixSparseCSC product = CommonOps_DSCC.mult(transposed(b), transposed(a), null);
    int[] rows = new int[product.nz_length];
    for (int i = 0; i < a.rows(); i++) {
      Arrays.fill(rows, product.col_idx[i], product.col_idx[i + 1], i);
    }
    return SparseMatrix.of(
        a.rows(),
        b.columns(),
        rows,
        Arrays.copyOf(product.nz_rows, rows.length),
        Arrays.copyOf(product.nz_values, rows.length));
  }

  private static DMatrixSparseCSC transposed(SparseMatrix a) {
    DMatrixSparseCSC view = new DMatrixSparseCSC(a.columns(), a.rows(), 0);
    view.col_idx = a.starts();
    view.nz_rows = a.indices();
    view.nz_values = a.values();
    view.nz_length = a.values().length;
    return view;
  }

  /** A B, for a dense B. */
  public static Matrix multiply(SparseMatrix a, Matrix b, Run run) {
    int n = b.columns();
    double[] c = new double[Matrix.size(a.rows(), n)];
    for (int i = 0; i < a.rows(); i++) {
      run.checkpoint();
      for (int k = a.starts()[i]; k < a.starts()[i + 1]; k++) {
        Vectors.axpy(a.values()[k], b.values(), a.indices()[k] * n, c, i * n, n);
      }
    }
    return Matrix.wrap(a.rows(), n, c);
  }

  /** The Kronecker product: a copy of B in the place of each entry of A, times that entry. */
  public static SparseMatrix kronecker(SparseMatrix a, SparseMatrix b) {
    long rows = (long) a.rows() * b.rows();
    long columns = (long) a.columns() * b.columns();
    int each = b.values().length;
    long count = (long) a.values().length * each;
    if (Math.max(Math.max(rows, columns), count)
        > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 40)) {
      throw new InputException(
          "The product is "
              + rows
              + " x "
              + columns
              + " with "
              + count
              + " entries, and does not fit in memory.");
    }
    int[] outer = a.entryRows();
    int[] inner = b.entryRows();
    return SparseMatrix.of(
        (int) rows,
        (int) columns,
        IntStream.range(0, (int) count)
            .map(k -> outer[k / each] * b.rows() + inner[k % each])
            .toArray(),
        IntStream.range(0, (int) count)
            .map(k -> a.indices()[k / each] * b.columns() + b.indices()[k % each])
            .toArray(),
        IntStream.range(0, (int) count)
            .mapToDouble(k -> a.values()[k / each] * b.values()[k % each])
            .toArray());
  }
}
