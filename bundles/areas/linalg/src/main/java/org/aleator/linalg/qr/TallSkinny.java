package org.aleator.linalg.qr;

import static org.aleator.kernels.Strip.BLOCK;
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
        weights.length, columns.length, (strip, top) -> strip.load(columns, weights, top), run);
  }

  private static Matrix triangle(int rows, int columns, ObjIntConsumer<Strip> load, Run run) {
    // A column of zeros makes the pairs come out even.
    int n = columns + columns % 2;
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
    return new BlockReflectors(
            Matrix.tabulate(blocks * n, columns, (i, j) -> stacked[i * n + j]), run)
        .r();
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
   * Reflects two columns at a time. The pass that applies one pair of reflections to the later
   * columns also measures them against the next pair.
   */
  private static void fold(Strip strip, double[] r, int n) {
    double[] x = strip.values();
    double[] shares = new double[2 * n];
    for (int j = 0; j < n; j += 2) {
      int v = j * STEP;
      int w = v + STEP;
      int last = Math.max(0, j - 2);
      if (j > 0) {
        strip.update(j, j + 2, last, last, shares);
      }
      double first = Reflector.make(r, j * n + j, x, v, HEIGHT);
      Reflector.apply(first, v, r, j * n + j + 1, x, w, HEIGHT);
      double second = Reflector.make(r, (j + 1) * n + j + 1, x, w, HEIGHT);
      double overlap = Vectors.dot(x, v, x, w, HEIGHT);
      strip.update(j + 2, n, last, j, shares);
      for (int k = j + 2; k < n; k++) {
        shares[2 * k] = first * (r[j * n + k] + shares[2 * k]);
        shares[2 * k + 1] =
            second * (r[(j + 1) * n + k] + shares[2 * k + 1] - shares[2 * k] * overlap);
        r[j * n + k] -= shares[2 * k];
        r[(j + 1) * n + k] -= shares[2 * k + 1];
      }
    }
  }
}
