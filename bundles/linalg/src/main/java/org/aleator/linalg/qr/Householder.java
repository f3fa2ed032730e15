package org.aleator.linalg.qr;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.LeastSquares;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.osgi.service.component.annotations.Component;

/**
 * Reflections: in panels for most matrices, and in blocks of rows for R alone of a tall, skinny
 * one.
 */
@Component
@Algorithm(
    name = "householder",
    summary = "Blocked reflections",
    advice = "The quickest, and orthogonal to rounding",
    literature = "Householder (1958); Schreiber and Van Loan (1989)")
public final class Householder implements QrMethod {
  @Override
  public Qr factor(Matrix a, Run run) {
    Panels panels = new Panels(a.requireFinite(), run);
    return Signs.positive(panels.q(), panels.r());
  }

  @Override
  public Matrix triangle(Matrix a, Run run) {
    a.requireFinite();
    return Signs.positive(
        TallSkinny.suits(a)
            ? TallSkinny.triangle(a, Matrix.wrap(a.rows(), 0, new double[0]), run)
            : new Panels(a, run).r());
  }

  @Override
  public LeastSquares leastSquares(Matrix a, double[] b, Run run) {
    if (!TallSkinny.suits(a)) {
      return QrMethod.super.leastSquares(a, b, run);
    }
    a.requireRows(b.length);
    Matrix right = Matrix.wrap(b.length, 1, b).requireFinite();
    return LeastSquares.of(
        Signs.positive(TallSkinny.triangle(a.requireFinite(), right, run)), a.rows());
  }
}
