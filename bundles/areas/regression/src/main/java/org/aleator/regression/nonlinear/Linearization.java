package org.aleator.regression.nonlinear;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.Estimate;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;

/**
 * The residuals at a point, and their linear model there.
 *
 * @param x the point
 * @param norm the length of the residuals
 * @param triangle the R of the Jacobian, with minus the residuals as one more column
 */
public record Linearization(double[] x, double norm, Matrix triangle) {
  /** At a point, if the residuals and their derivatives are finite there. */
  public static Optional<Linearization> at(VectorFunction f, double[] x, Run run) {
    run.checkpoint();
    int p = x.length;
    double[] r = new double[f.size()];
    double[] jacobian = new double[Matrix.size(r.length, p)];
    f.value(x, r);
    f.jacobian(x, jacobian);
    if (!Double.isFinite(Vectors.dot(r, r) + Vectors.dot(jacobian, jacobian))) {
      return Optional.empty();
    }
    Matrix both =
        Matrix.tabulate(
            Math.max(r.length, p + 1),
            p + 1,
            (i, j) -> i >= r.length ? 0 : j < p ? jacobian[i * p + j] : -r[i]);
    return Optional.of(
        new Linearization(x, Vectors.norm(r), run.use(QrMethod.class).triangle(both, run)));
  }

  static Linearization start(VectorFunction f, double[] x, Run run) {
    if (f.size() < x.length) {
      throw new InputException(
          "There are more parameters (" + x.length + ") than rows (" + f.size() + ").");
    }
    return at(f, x.clone(), run)
        .orElseThrow(
            () ->
                new InputException(
                    "The model or its derivative is not finite at the start "
                        + Arrays.toString(x)
                        + ". Choose another --start."));
  }

  /** The length of the residuals at a point; infinite outside the domain. */
  static double norm(VectorFunction f, double[] x) {
    double[] r = new double[f.size()];
    f.value(x, r);
    double norm = Math.sqrt(Vectors.dot(r, r));
    return Double.isNaN(norm) ? Double.POSITIVE_INFINITY : norm;
  }

  /** The part of minus the residuals that the parameters can explain. */
  double[] explained() {
    return Arrays.copyOf(triangle.column(x.length), x.length);
  }

  /**
   * The relative offset of Bates and Watts (1981), with an allowance for the rounding of an exact
   * fit.
   */
  boolean isStationary(double tolerance) {
    double size =
        Vectors.norm(
            DesignColumns.tabulate(x.length, j -> x[j] * Vectors.norm(triangle.column(j))));
    return Vectors.norm(explained()) <= tolerance * norm + 1e-14 * size;
  }

  /**
   * Takes full Gauss-Newton steps while the gradient shrinks. The sum of squares is too flat here
   * to guide them.
   */
  Linearization polished(VectorFunction f, Run run) {
    Linearization best = this;
    for (int k = 0; k < 100; k++) {
      Linearization next =
          at(f, Vectors.plus(best.x, 1, TriangularFactors.solve(best.triangle)), run).orElse(best);
      if (!(Vectors.norm(next.explained()) < Vectors.norm(best.explained()))
          || (next.norm > norm * (1 + 1e-8) && !next.isStationary(0))) {
        break;
      }
      best = next;
    }
    return best;
  }

  Estimate estimate(int iterations, double tolerance) {
    int dependent = FullRankFit.firstDependent(triangle, 1e-10);
    if (dependent >= 0) {
      return new Estimate(
          x,
          iterations,
          Verdict.undefined(
              "The gradient is singular where the fit ended: parameter "
                  + (dependent + 1)
                  + " cannot be told from those before it. Take a parameter out, or try another --start."));
    }
    return new Estimate(
        x,
        iterations,
        isStationary(tolerance)
            ? Verdict.OK
            : Verdict.notConverged(
                "The fit did not reach a minimum in "
                    + iterations
                    + " iterations. Try another --start, or raise --max-iterations."));
  }
}
