package org.aleator.api.linalg;

import org.aleator.api.Run;

/** The orthogonal projection on a subspace, or on all that is at right angles to it. */
public final class Projector implements LinearMap {
  private final Matrix basis;
  private final Matrix transposed;
  private final boolean away;

  private Projector(Matrix basis, boolean away) {
    this.basis = basis;
    this.transposed = basis.transpose();
    this.away = away;
  }

  /** On the span of the columns, which may be dependent. */
  public static Projector onto(Matrix a, Run run) {
    Svd svd = run.use(SvdMethod.class).factor(a, run);
    if (!svd.verdict().isOk()) {
      throw new IllegalStateException(svd.verdict().reason());
    }
    return new Projector(Matrix.tabulate(a.rows(), svd.rank(), svd.u()::get), false);
  }

  /** I - P, which gives residuals. */
  public Projector complement() {
    return new Projector(basis, !away);
  }

  @Override
  public int rows() {
    return basis.rows();
  }

  @Override
  public int columns() {
    return basis.rows();
  }

  @Override
  public void apply(double[] x, double[] out) {
    basis.apply(transposed.times(x), out);
    for (int i = 0; i < x.length && away; i++) {
      out[i] = x[i] - out[i];
    }
  }
}
