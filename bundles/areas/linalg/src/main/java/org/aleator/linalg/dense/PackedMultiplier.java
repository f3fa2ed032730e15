package org.aleator.linalg.dense;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Multiplier;
import org.aleator.kernels.Products;
import org.aleator.kernels.Vectors;
import org.aleator.kernels.View;
import org.osgi.service.component.annotations.Component;

/** The product by the packed kernel. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "packed",
    summary = "The packed, threaded SIMD product",
    literature = "Goto and van de Geijn (2008)")
public final class PackedMultiplier implements Multiplier {
  /** Up to this many multiplications, a plain loop is quicker. */
  private static final int TINY = 2048;

  /**
   * A product with few entries and sums longer than this is cut along its sums, to give the threads
   * work.
   */
  private static final int LONG_SUM = 8192;

  private static final int FEW_ENTRIES = 200 * 200;

  /** The matrix as the kernel takes it. */
  public static View view(Matrix a) {
    return View.of(a.values(), a.rows(), a.columns());
  }

  @Override
  public Matrix multiply(Matrix a, Matrix b, Run run) {
    return product(view(a), view(b), false, run);
  }

  @Override
  public Matrix cross(Matrix a, Matrix b, Run run) {
    return product(view(a).transposed(), view(b), false, run);
  }

  @Override
  public Matrix gram(Matrix a, Run run) {
    Matrix upper = product(view(a).transposed(), view(a), true, run);
    return Matrix.tabulate(
        a.columns(), a.columns(), (i, j) -> upper.get(Math.min(i, j), Math.max(i, j)));
  }

  private static Matrix product(View a, View b, boolean gram, Run run) {
    int m = a.rows();
    int depth = a.columns();
    int n = b.columns();
    if (depth != b.rows()) {
      throw new InputException(
          "A "
              + m
              + " x "
              + depth
              + " matrix cannot multiply a "
              + b.rows()
              + " x "
              + n
              + " one: the first needs a column for each row of the second.");
    }
    if (depth <= LONG_SUM || Matrix.size(m, n) > FEW_ENTRIES) {
      return Matrix.wrap(m, n, whole(a, b, gram, run));
    }
    double[] sum = new double[m * n];
    double[][] parts = new double[Math.min(64, depth / (LONG_SUM / 2))][];
    run.parallel(
        parts.length,
        part -> {
          int from = (int) ((long) depth * part / parts.length);
          int size = (int) ((long) depth * (part + 1) / parts.length) - from;
          parts[part] = whole(a.part(0, from, m, size), b.part(from, 0, size, n), gram, run);
        });
    for (double[] part : parts) {
      Vectors.axpy(1, part, 0, sum, 0, sum.length);
    }
    return Matrix.wrap(m, n, sum);
  }

  private static double[] whole(View a, View b, boolean gram, Run run) {
    View c = View.of(new double[Matrix.size(a.rows(), b.columns())], a.rows(), b.columns());
    Products products = new Products(run::parallel);
    if (gram) {
      products.addGram(1, b, c);
    } else {
      products.add(a, b, c);
    }
    return c.data();
  }

  @Override
  public void multiplyInto(double[] a, double[] b, double[] out, int m, int k, int n, Run run) {
    into(a, b, out, m, k, n, n, 1, run);
  }

  @Override
  public void multiplyTransposedInto(
      double[] a, double[] b, double[] out, int m, int k, int n, Run run) {
    into(a, b, out, m, k, n, 1, k, run);
  }

  private static void into(
      double[] a,
      double[] b,
      double[] out,
      int m,
      int depth,
      int n,
      int rowStep,
      int columnStep,
      Run run) {
    if ((long) m * depth * n > TINY) {
      System.arraycopy(
          product(View.of(a, m, depth), new View(b, 0, depth, n, rowStep, columnStep), false, run)
              .values(),
          0,
          out,
          0,
          m * n);
      return;
    }
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        double sum = 0;
        for (int k = 0; k < depth; k++) {
          sum = Math.fma(a[i * depth + k], b[k * rowStep + j * columnStep], sum);
        }
        out[i * n + j] = sum;
      }
    }
  }
}
