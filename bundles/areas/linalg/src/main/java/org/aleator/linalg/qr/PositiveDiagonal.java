package org.aleator.linalg.qr;

import java.util.Arrays;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;

/**
 * Makes the diagonal of R not negative, so that all methods give the same factors. Works in place.
 */
final class PositiveDiagonal {
  private PositiveDiagonal() {}

  static Matrix positive(Matrix r) {
    for (int i = 0; i < r.rows(); i++) {
      if (r.get(i, i) < 0) {
        for (int at = i * r.columns() + i; at < (i + 1) * r.columns(); at++) {
          r.values()[at] = 0 - r.values()[at];
        }
      }
    }
    return r;
  }

  static Qr positive(Matrix q, Matrix r) {
    double[] signs = Arrays.stream(r.diagonal()).map(x -> x < 0 ? -1 : 1).toArray();
    for (int i = 0; i < q.rows(); i++) {
      for (int j = 0; j < signs.length; j++) {
        q.values()[i * signs.length + j] = signs[j] * q.get(i, j) + 0.0;
      }
    }
    return new Qr(q, positive(r));
  }
}
