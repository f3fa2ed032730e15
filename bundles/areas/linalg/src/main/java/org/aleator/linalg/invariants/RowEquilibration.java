package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;
import org.aleator.linalg.direct.Condition;

/**
 * A matrix with each row brought near 1. The determinant that was asked for is that of the scaled
 * matrix, times 2 to the power.
 */
record RowEquilibration(Matrix scaled, long power) {
  static RowEquilibration of(Matrix a) {
    a.requireFinite();
    double[] units =
        IntStream.range(0, a.rows())
            .mapToDouble(i -> Norms.unit(Vectors.largest(a.row(i))))
            .toArray();
    return new RowEquilibration(
        Matrix.tabulate(a.rows(), a.columns(), (i, j) -> a.get(i, j) / units[i]),
        Arrays.stream(units).mapToLong(Math::getExponent).sum());
  }

  /** A determinant is an answer even when it is all rounding, so that is only a warning. */
  static void warnIfPoor(Matrix a, Run run) {
    if (a.rows() > 0 && !Condition.judge(Condition.of(a, run), run).isOk()) {
      run.warn(
          "The matrix is singular to working precision, so its determinant cannot be told from 0.");
    }
  }
}
