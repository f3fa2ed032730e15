package org.aleator.linalg.qr;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;

/**
 * R of a tall matrix in one pass and little memory: each block of rows folds strips into a triangle
 * of its own, and the triangles are factored together. Demmel, Grigori, Hoemmen and Langou (2012).
 */
final class TallSkinny {
  private static final int STRIP = 256;
  private static final int BLOCK = 64 * STRIP;

  private TallSkinny() {}

  static boolean suits(Matrix a) {
    return a.rows() >= 8 * STRIP && a.columns() <= 128;
  }

  /** R of the columns of A followed by those of B. */
  static Matrix triangle(Matrix a, Matrix b, Run run) {
    int n = a.columns() + b.columns();
    int blocks = (a.rows() - 1) / BLOCK + 1;
    double[] stacked = new double[blocks * n * n];
    run.parallel(
        blocks,
        block -> {
          double[] r = new double[n * n];
          double[] strip = new double[n * STRIP];
          for (int top = block * BLOCK;
              top < Math.min(a.rows(), (block + 1) * BLOCK);
              top += STRIP) {
            load(a, top, strip, 0);
            load(b, top, strip, a.columns());
            fold(strip, r, n);
          }
          System.arraycopy(r, 0, stacked, block * n * n, n * n);
        });
    return new Panels(Matrix.wrap(blocks * n, n, stacked), run).r();
  }

  /** Copies rows so that each column is contiguous; rows past the last are zero. */
  private static void load(Matrix a, int top, double[] strip, int first) {
    int height = Math.min(STRIP, a.rows() - top);
    int n = a.columns();
    double[] values = a.values();
    for (int j = 0; j < n; j++) {
      int to = (first + j) * STRIP;
      for (int i = 0; i < height; i++) {
        strip[to + i] = values[(top + i) * n + j];
      }
      Arrays.fill(strip, to + height, to + STRIP, 0);
    }
  }

  private static void fold(double[] strip, double[] r, int n) {
    for (int j = 0; j < n; j++) {
      double tau = Reflector.make(r, j * n + j, strip, j * STRIP, STRIP);
      for (int k = j + 1; k < n; k++) {
        Reflector.apply(tau, j * STRIP, r, j * n + k, strip, k * STRIP, STRIP);
      }
    }
  }
}
