package org.aleator.signal.shrinkage;

import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.signal.Basis;
import org.aleator.signal.planes.Signals;

/**
 * A signal and its coefficients in a basis. A side of a length that the basis does not take is
 * first extended by its mirror image.
 */
record Expansion(Matrix signal, Matrix coefficients, Basis basis) {
  static Expansion of(Matrix signal, Basis basis, Run run) {
    Matrix extended =
        Matrix.tabulate(
            basis.length(signal.rows()),
            basis.length(signal.columns()),
            (i, j) -> signal.get(mirrored(i, signal.rows()), mirrored(j, signal.columns())));
    return new Expansion(signal, Signals.separably(extended, x -> basis.analyze(x, run)), basis);
  }

  private static int mirrored(int i, int n) {
    int place = i % (2 * n);
    return place < n ? place : 2 * n - 1 - place;
  }

  /** The signal with other coefficients, given row after row. */
  Matrix rebuilt(double[] others, Run run) {
    Matrix whole =
        Signals.separably(
            Matrix.wrap(coefficients.rows(), coefficients.columns(), others),
            x -> basis.synthesize(x, run));
    return Matrix.tabulate(signal.rows(), signal.columns(), whole::get);
  }
}
