package org.aleator.linalg.dense;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Cholesky;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Products;
import org.aleator.kernels.View;
import org.osgi.service.component.annotations.Component;

/** The Cholesky factor by halving. It works on L', whose rows are contiguous. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "blocked",
    summary = "Recursive blocked Cholesky factorisation",
    literature = "Gustavson (1997)")
public final class BlockedCholesky implements CholeskyMethod {
  private static final int SMALL = 32;

  @Override
  public Cholesky factor(Matrix a, Run run) {
    run.checkpoint();
    int n = a.requireSquare();
    double[] l = a.requireFinite().values().clone();
    int minor = factorInPlace(l, n, run);
    return new Cholesky(Matrix.wrap(n, n, l), minor);
  }

  @Override
  public int factorInPlace(double[] a, int n, Run run) {
    mirror(a, n, n, 1);
    int minor =
        n <= SMALL ? leaf(a, 0, n, n) : halve(View.of(a, n, n), new Products(run::parallel));
    mirror(a, n, 1, n);
    for (int i = 0; i < n; i++) {
      Arrays.fill(a, i * n + i + 1, i * n + n, 0);
    }
    return minor;
  }

  /**
   * Copies one triangle over the other, in strips that stay in cache. Steps of (n, 1) copy the
   * lower.
   */
  private static void mirror(double[] a, int n, int rowStep, int columnStep) {
    for (int top = 0; top < n; top += 16) {
      int bottom = Math.min(n, top + 16);
      for (int j = 0; j < bottom; j++) {
        for (int i = Math.max(top, j + 1); i < bottom; i++) {
          a[j * rowStep + i * columnStep] = a[i * rowStep + j * columnStep];
        }
      }
    }
  }

  private static int halve(View a, Products products) {
    int n = a.rows();
    if (n <= SMALL) {
      return leaf(a.data(), a.from(), a.rowStep(), n);
    }
    int h = RecursiveBlocks.half(n);
    View first = a.part(0, 0, h, h);
    int minor = halve(first, products);
    if (minor > 0) {
      return minor;
    }
    View beside = a.part(0, h, h, n - h);
    View rest = a.part(h, h, n - h, n - h);
    RecursiveBlocks.substitute(first.transposed(), false, beside, products);
    products.addGram(-1, beside, rest);
    minor = halve(rest, products);
    return minor > 0 ? h + minor : 0;
  }

  private static int leaf(double[] a, int from, int step, int n) {
    for (int i = 0; i < n; i++) {
      int row = from + i * step;
      if (!(a[row + i] > 0 && a[row + i] < Double.POSITIVE_INFINITY)) {
        return i + 1;
      }
      a[row + i] = Math.sqrt(a[row + i]);
      RecursiveBlocks.divide(a, row + i + 1, n - i - 1, a[row + i]);
      for (int k = i + 1; k < n; k++) {
        int below = from + k * step;
        double factor = -a[row + k];
        for (int j = k; j < n; j++) {
          a[below + j] = Math.fma(factor, a[row + j], a[below + j]);
        }
      }
    }
    return 0;
  }
}
