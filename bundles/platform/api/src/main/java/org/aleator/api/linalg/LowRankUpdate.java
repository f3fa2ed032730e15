package org.aleator.api.linalg;

import org.aleator.api.InputException;

/** A + U V', kept in parts. U and V have a column for each rank that is added. */
public record LowRankUpdate(LinearMap base, Matrix u, Matrix v) implements LinearMap {
  /** Checks the shapes. */
  public LowRankUpdate {
    if (u.rows() != base.rows() || v.rows() != base.columns() || u.columns() != v.columns()) {
      throw new InputException(
          "A + U V' cannot be formed: A is "
              + base.shape()
              + ", U is "
              + u.shape()
              + " and V is "
              + v.shape()
              + ".");
    }
  }

  @Override
  public int rows() {
    return base.rows();
  }

  @Override
  public int columns() {
    return base.columns();
  }

  @Override
  public void apply(double[] x, double[] out) {
    base.apply(x, out);
    for (int k = 0; k < u.columns(); k++) {
      double share = Triangular.dot(v.column(k), 0, x, 0, x.length);
      for (int i = 0; i < out.length; i++) {
        out[i] += share * u.get(i, k);
      }
    }
  }

  @Override
  public LowRankUpdate requireFinite() {
    base.requireFinite();
    u.requireFinite();
    v.requireFinite();
    return this;
  }
}
