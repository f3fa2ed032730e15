package org.aleator.linalg.qr;

import static org.aleator.kernels.Strip.HEIGHT;
import static org.aleator.kernels.Strip.STEP;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Strip;
import org.aleator.kernels.Vectors;

/**
 * R of a tall matrix in one pass and little memory: each block of rows folds strips into a triangle
 * of its own, and the triangles are factored together. Demmel, Grigori, Hoemmen and Langou (2012).
 */
final class TallSkinny {
  private static final int BLOCK = 64 * HEIGHT;

  private TallSkinny() {}

  static boolean suits(int rows, int columns) {
    return rows >= 8 * HEIGHT && columns <= 128;
  }

  /** R of the columns of A followed by those of B. */
  static Matrix triangle(Matrix a, Matrix b, Run run) {
    return triangle(
        a.rows(),
        a.columns() + b.columns(),
        (strip, top) -> {
          load(a, top, strip.values(), 0);
          load(b, top, strip.values(), a.columns());
        },
        run);
  }

  /** R of these columns, with each row times the root of its weight. */
  static Matrix triangle(double[][] columns, double[] weights, Run run) {
    return triangle(
        weights.length,
        columns.length,
        (strip, top) -> {
          double[] roots = Arrays.copyOfRange(weights, top, top + HEIGHT);
          for (int i = 0; i < roots.length; i++) {
            roots[i] = Math.sqrt(roots[i]);
          }
          for (int j = 0; j < columns.length; j++) {
            strip.load(j, columns[j], top, roots);
          }
        },
        run);
  }

  private static Matrix triangle(int rows, int n, ObjIntConsumer<Strip> load, Run run) {
    int blocks = (rows - 1) / BLOCK + 1;
    double[] stacked = new double[blocks * n * n];
    run.parallel(
        blocks,
        block -> {
          double[] r = new double[n * n];
          Strip strip = new Strip(n);
          for (int top = block * BLOCK; top < Math.min(rows, (block + 1) * BLOCK); top += HEIGHT) {
            load.accept(strip, top);
            fold(strip, r, n);
          }
          System.arraycopy(r, 0, stacked, block * n * n, n * n);
        });
    return new Panels(Matrix.wrap(blocks * n, n, stacked), run).r();
  }

  /** Copies rows so that each column is contiguous; rows past the last are zero. */
  private static void load(Matrix a, int top, double[] strip, int first) {
    int height = Math.min(HEIGHT, a.rows() - top);
    int n = a.columns();
    double[] values = a.values();
    for (int j = 0; j < n; j++) {
      int to = (first + j) * STEP;
      for (int i = 0; i < height; i++) {
        strip[to + i] = values[(top + i) * n + j];
      }
      Arrays.fill(strip, to + height, to + HEIGHT, 0);
    }
  }

  /**
   * The pass that applies one reflection to the later columns also measures them against the next.
   */
  private static void fold(Strip strip, double[] r, int n) {
    double[] x = strip.values();
    double[] shares = new double[n + 3];
    for (int j = 0; j < n; j++) {
      int last = Math.max(0, j - 1);
      Vectors.axpy(-shares[j], x, last * STEP, x, j * STEP, HEIGHT);
      double tau = Reflector.make(r, j * n + j, x, j * STEP, HEIGHT);
      strip.update(last, j, shares);
      for (int k = j + 1; k < n; k++) {
        shares[k] = tau * (r[j * n + k] + shares[k]);
        r[j * n + k] -= shares[k];
      }
    }
  }
}
