package org.aleator.linalg.dense;

import org.aleator.kernels.Products;
import org.aleator.kernels.Vectors;
import org.aleator.kernels.View;

/**
 * What the recursive factorisations share: where to cut, and forward substitution as matrix
 * products.
 */
final class RecursiveBlocks {
  /** The order at which plain loops take over. */
  static final int LEAF = 16;

  private RecursiveBlocks() {}

  /** About half of an order above the leaf's, in whole leaves. */
  static int half(int n) {
    return (n + LEAF) / (2 * LEAF) * LEAF;
  }

  /** Overwrites B with the solution of L X = B. If L is unit, its diagonal is not read. */
  static void substitute(View l, boolean unit, View b, Products products) {
    int n = l.rows();
    int width = b.columns();
    if (n > LEAF) {
      int h = half(n);
      View top = b.part(0, 0, h, width);
      View bottom = b.part(h, 0, n - h, width);
      substitute(l.part(0, 0, h, h), unit, top, products);
      products.subtract(l.part(h, 0, n - h, h), top, bottom);
      substitute(l.part(h, h, n - h, n - h), unit, bottom, products);
      return;
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < i; k++) {
        Vectors.axpy(-l.get(i, k), b.data(), b.at(k, 0), b.data(), b.at(i, 0), width);
      }
      if (!unit) {
        divide(b.data(), b.at(i, 0), width, l.get(i, i));
      }
    }
  }

  static void divide(double[] x, int from, int count, double divisor) {
    for (int i = from; i < from + count; i++) {
      x[i] /= divisor;
    }
  }
}
