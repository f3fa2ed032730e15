package org.aleator.linalg.dense;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Products;
import org.aleator.kernels.Vectors;
import org.aleator.kernels.View;
import org.osgi.service.component.annotations.Component;

/** Gaussian elimination that halves the columns, so that nearly all the work is matrix products. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "partial-pivoting",
    summary = "Recursive blocked elimination with row exchanges",
    literature = "Toledo (1997)")
public final class PartialPivoting implements LuMethod {
  @Override
  public Lu factor(Matrix a, Run run) {
    run.checkpoint();
    Matrix packed = Matrix.wrap(a.rows(), a.columns(), a.requireFinite().values().clone());
    Elimination elimination =
        new Elimination(PackedMultiplier.view(packed), new Products(run::parallel));
    int k = Math.min(a.rows(), a.columns());
    elimination.eliminate(0, k);
    if (k < a.columns()) {
      elimination.carry(0, k, a.columns() - k);
    }
    return new Lu(packed, elimination.order, elimination.parity, verdict(packed.diagonal()));
  }

  private static Verdict verdict(double[] pivots) {
    for (int j = 0; j < pivots.length; j++) {
      if (!Double.isFinite(pivots[j])) {
        return Verdict.failed(
            "The elimination overflowed at column " + (j + 1) + ". Scale the matrix down.");
      }
    }
    return IntStream.range(0, pivots.length)
        .filter(j -> pivots[j] == 0)
        .mapToObj(
            j ->
                Verdict.undefined(
                    "The matrix is singular: elimination finds no pivot in column "
                        + (j + 1)
                        + "."))
        .findFirst()
        .orElse(Verdict.OK);
  }

  /** One factorisation in progress. */
  private static final class Elimination {
    private final View a;
    private final Products products;
    private final int[] order;
    private final double[] panel;
    private final double[] spareRow;
    private int parity = 1;

    Elimination(View a, Products products) {
      this.a = a;
      this.products = products;
      order = IntStream.range(0, a.rows()).toArray();
      panel = new double[a.rows() * Math.min(RecursiveBlocks.LEAF, a.columns())];
      spareRow = new double[a.columns()];
    }

    void eliminate(int from, int width) {
      if (width <= RecursiveBlocks.LEAF) {
        leaf(from, width);
        return;
      }
      int h = RecursiveBlocks.half(width);
      eliminate(from, h);
      carry(from, h, width - h);
      eliminate(from + h, width - h);
    }

    /** Applies the elimination of some columns to the next ones. */
    void carry(int from, int done, int width) {
      int next = from + done;
      View u = a.part(from, next, done, width);
      RecursiveBlocks.substitute(a.part(from, from, done, done), true, u, products);
      products.subtract(
          a.part(next, from, a.rows() - next, done), u, a.part(next, next, a.rows() - next, width));
    }

    /** Works on a copy in which each column is contiguous. */
    private void leaf(int from, int width) {
      int m = a.rows() - from;
      double[] data = a.data();
      for (int i = 0; i < m; i++) {
        int row = a.at(from + i, from);
        for (int j = 0; j < width; j++) {
          panel[j * m + i] = data[row + j];
        }
      }
      for (int j = 0; j < width; j++) {
        int corner = j * m + j;
        exchange(from, width, j, largest(corner, j * m + m) - j * m);
        if (panel[corner] != 0) {
          RecursiveBlocks.divide(panel, corner + 1, m - j - 1, panel[corner]);
          for (int k = j + 1; k < width; k++) {
            Vectors.axpy(-panel[k * m + j], panel, corner + 1, panel, k * m + j + 1, m - j - 1);
          }
        }
      }
      for (int i = 0; i < m; i++) {
        int row = a.at(from + i, from);
        for (int j = 0; j < width; j++) {
          data[row + j] = panel[j * m + i];
        }
      }
    }

    private int largest(int from, int to) {
      int best = from;
      double size = 0;
      for (int i = from; i < to; i++) {
        if (Math.abs(panel[i]) > size) {
          size = Math.abs(panel[i]);
          best = i;
        }
      }
      return best;
    }

    private void exchange(int from, int width, int i, int j) {
      if (i == j) {
        return;
      }
      int m = a.rows() - from;
      for (int k = 0; k < width; k++) {
        double kept = panel[k * m + i];
        panel[k * m + i] = panel[k * m + j];
        panel[k * m + j] = kept;
      }
      System.arraycopy(a.data(), a.at(from + i, 0), spareRow, 0, a.columns());
      System.arraycopy(a.data(), a.at(from + j, 0), a.data(), a.at(from + i, 0), a.columns());
      System.arraycopy(spareRow, 0, a.data(), a.at(from + j, 0), a.columns());
      int kept = order[from + i];
      order[from + i] = order[from + j];
      order[from + j] = kept;
      parity = -parity;
    }
  }
}
