package org.aleator.linalg.qr;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Products;
import org.aleator.kernels.View;
import org.aleator.linalg.dense.PackedMultiplier;

/**
 * Householder QR on the transpose, whose rows are the columns. A panel's reflections act together
 * as I - V T V'.
 */
final class BlockReflectors {
  private static final int WIDTH = 48;

  private final View columns;
  private final int m;
  private final double[] tau;
  private final Products products;
  private final Run run;
  private final double[] reflectors;

  BlockReflectors(Matrix a, Run run) {
    this.run = run;
    columns = PackedMultiplier.view(a.transpose());
    m = a.rows();
    tau = new double[Math.min(m, a.columns())];
    products = new Products(run::parallel);
    reflectors = new double[Math.min(WIDTH, tau.length) * m];
    for (int from = 0; from < tau.length; from += WIDTH) {
      int to = Math.min(tau.length, from + WIDTH);
      factorPanel(from, to);
      if (to < a.columns()) {
        reflect(from, to, columns.part(to, from, a.columns() - to, m - from), false);
      }
    }
  }

  private void factorPanel(int from, int to) {
    double[] x = columns.data();
    for (int j = from; j < to; j++) {
      run.checkpoint();
      int head = columns.at(j, j);
      tau[j] = Reflector.make(x, head, x, head + 1, m - j - 1);
      for (int k = j + 1; k < to; k++) {
        int other = columns.at(k, j);
        Reflector.apply(tau[j], head + 1, x, other, x, other + 1, m - j - 1);
      }
    }
  }

  /** Applies a panel's reflections to each row of the target: in their order, or backwards. */
  private void reflect(int from, int to, View target, boolean backwards) {
    int width = to - from;
    int length = m - from;
    View v = View.of(reflectors, width, length);
    for (int j = 0; j < width; j++) {
      System.arraycopy(columns.data(), columns.at(from + j, from), reflectors, j * length, length);
      Arrays.fill(reflectors, j * length, j * length + j, 0);
      reflectors[j * length + j] = 1;
    }
    View t = coupling(v, from);
    View shares = zeros(target.rows(), width);
    View coupled = zeros(target.rows(), width);
    products.add(target, v.transposed(), shares);
    products.subtract(shares, backwards ? t.transposed() : t, coupled);
    products.add(coupled, v, target);
  }

  /** The upper triangle T. */
  private View coupling(View v, int from) {
    int width = v.rows();
    View gram = zeros(width, width);
    products.addGram(1, v.transposed(), gram);
    View t = zeros(width, width);
    for (int j = 0; j < width; j++) {
      t.data()[t.at(j, j)] = tau[from + j];
      for (int i = 0; i < j; i++) {
        double sum = 0;
        for (int k = i; k < j; k++) {
          sum += t.get(i, k) * gram.get(k, j);
        }
        t.data()[t.at(i, j)] = -tau[from + j] * sum;
      }
    }
    return t;
  }

  private static View zeros(int rows, int columns) {
    return View.of(new double[rows * columns], rows, columns);
  }

  Matrix r() {
    Matrix r = Matrix.wrap(tau.length, columns.rows(), new double[tau.length * columns.rows()]);
    for (int top = 0; top < tau.length; top += 16) {
      for (int j = top; j < r.columns(); j++) {
        int bottom = Math.min(Math.min(tau.length, top + 16), j + 1);
        for (int i = top; i < bottom; i++) {
          r.values()[i * r.columns() + j] = columns.get(j, i);
        }
      }
    }
    return r;
  }

  Matrix q() {
    int k = tau.length;
    View q = zeros(k, m);
    for (int j = 0; j < k; j++) {
      q.data()[q.at(j, j)] = 1;
    }
    for (int from = (k - 1) / WIDTH * WIDTH; from >= 0; from -= WIDTH) {
      reflect(from, Math.min(k, from + WIDTH), q.part(from, from, k - from, m - from), true);
    }
    return Matrix.wrap(k, m, q.data()).transpose();
  }
}
