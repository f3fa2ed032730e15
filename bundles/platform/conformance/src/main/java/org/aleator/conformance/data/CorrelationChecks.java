package org.aleator.conformance.data;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.CorrelationCoefficient;
import org.osgi.service.component.annotations.Component;

/** What every coefficient of correlation has: its extremes, its symmetry and its invariance. */
@Component
@Algorithm(name = "correlation-coefficient", summary = "Extremes, symmetry and invariance")
public final class CorrelationChecks implements Conformance<CorrelationCoefficient> {
  private static final double[] X = {1, 2, 3, 4, 5, 6, 7, 8};
  private static final double[] Y = {2, 1, 4, 3, 7, 5, 5, 9};

  @Override
  public Class<CorrelationCoefficient> kind() {
    return CorrelationCoefficient.class;
  }

  @Override
  public void check(CorrelationCoefficient coefficient, Checks checks) {
    checks.known(
        "points on a line",
        run -> {
          Checks.near("a rising line's", coefficient.of(X, line(X, 3, 2), run), 1, 1e-12);
          Checks.near("a falling line's", coefficient.of(X, line(X, 3, -2), run), -1, 1e-12);
        });
    checks.known(
        "symmetry, units and origin",
        run -> {
          double r = coefficient.of(X, Y, run);
          Checks.require(r > 0 && r < 1, "a loose rise has " + r);
          Checks.near("with the columns swapped, it", coefficient.of(Y, X, run), r, 1e-12);
          Checks.near(
              "in other units, it",
              coefficient.of(line(X, 1e9, 1), line(Y, 0, 1e-9), run),
              r,
              1e-9);
        });
    checks.known(
        "a constant",
        run ->
            Checks.require(
                Double.isNaN(coefficient.of(X, line(X, 0.1, 0), run)),
                "a constant has a correlation"));
    checks.deterministic("same bits", run -> coefficient.of(X, Y, run));
  }

  private static double[] line(double[] x, double intercept, double slope) {
    return Arrays.stream(x).map(value -> intercept + slope * value).toArray();
  }
}
