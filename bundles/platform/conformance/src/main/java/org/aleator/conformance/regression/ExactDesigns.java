package org.aleator.conformance.regression;

import java.util.stream.IntStream;
import org.aleator.api.conformance.Checks;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;

/** Designs whose fits are known exactly. */
final class ExactDesigns {
  private ExactDesigns() {}

  /** A column of signs that changes every 2^bit rows. Different ones are orthogonal. */
  static double[] signs(int rows, int bit) {
    return IntStream.range(0, rows).mapToDouble(i -> 1 - 2 * (i >> bit & 1)).toArray();
  }

  /**
   * Three columns with the coefficients 3, 0 and -2, and residuals of 0.5 and -0.5 that are
   * orthogonal to them.
   */
  static RegressionProblem of(int rows) {
    double[][] x = {signs(rows, 0), signs(rows, 1), signs(rows, 2)};
    double[] noise = signs(rows, 3);
    return RegressionProblem.of(
        x,
        IntStream.range(0, rows)
            .mapToDouble(i -> 3 * x[0][i] - 2 * x[2][i] + noise[i] / 2)
            .toArray());
  }

  /** The three columns as a table, in which they are a, b and c. */
  static ModelSpecification model(RegressionProblem plane) {
    double[][] x = plane.columns();
    return ModelSpecification.of(
        Table.of(
            Column.of("a", x[0]),
            Column.of("b", x[1]),
            Column.of("c", x[2]),
            Column.of("y", plane.response())),
        "y ~ a + b + c - 1");
  }

  static void check(double[] b, double tolerance) {
    double[] truth = {3, 0, -2};
    for (int j = 0; j < truth.length; j++) {
      Checks.near("coefficient " + (j + 1), b[j], truth[j], tolerance);
    }
  }
}
