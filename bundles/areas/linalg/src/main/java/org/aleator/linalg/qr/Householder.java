package org.aleator.linalg.qr;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.LeastSquares;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Reflections: in panels for most matrices, and in blocks of rows for R alone of a tall, skinny
 * one.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "householder",
    summary = "Blocked reflections",
    advice = "The quickest, and orthogonal to rounding",
    literature = "Householder (1958); Schreiber and Van Loan (1989)")
public final class Householder implements QrMethod {
  @Override
  public Qr factor(Matrix a, Run run) {
    BlockReflectors panels = new BlockReflectors(a.requireFinite(), run);
    return PositiveDiagonal.positive(panels.q(), panels.r());
  }

  @Override
  public Matrix triangle(Matrix a, Run run) {
    a.requireFinite();
    return PositiveDiagonal.positive(
        TallSkinny.suits(a.rows(), a.columns())
            ? TallSkinny.triangle(a, Matrix.wrap(a.rows(), 0, new double[0]), run)
            : new BlockReflectors(a, run).r());
  }

  @Override
  public Matrix weightedTriangle(double[][] columns, double[] weights, Run run) {
    if (TallSkinny.suits(weights.length, columns.length)
        && Arrays.stream(columns).allMatch(column -> column.length == weights.length)) {
      Matrix r = TallSkinny.triangle(columns, weights, run);
      // An entry that is not finite spreads to R, which spares a pass to look for one.
      if (Double.isFinite(Vectors.largest(r.values()))) {
        return PositiveDiagonal.positive(r);
      }
    }
    return QrMethod.super.weightedTriangle(columns, weights, run);
  }

  @Override
  public LeastSquares leastSquares(Matrix a, double[] b, Run run) {
    if (!TallSkinny.suits(a.rows(), a.columns())) {
      return QrMethod.super.leastSquares(a, b, run);
    }
    a.requireRows(b.length);
    Matrix right = Matrix.wrap(b.length, 1, b).requireFinite();
    return LeastSquares.of(
        PositiveDiagonal.positive(TallSkinny.triangle(a.requireFinite(), right, run)), a.rows());
  }
}
