package org.aleator.regression.reweighted;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.linalg.Triangular;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;
import org.osgi.service.component.annotations.Component;

/**
 * Steps on one row at a time, in coordinates in which the columns are orthonormal, and averages the
 * later iterates.
 */
@Component
@Algorithm(
    name = "sgd",
    summary = "Averaged stochastic gradient descent",
    advice = "Approximate: within a small part of a standard error",
    literature = "Polyak and Juditsky (1992)")
public record StochasticGradient(
    @Option(value = "The passes over the data; by default 50, or enough for 400,000 steps", min = 2)
        Optional<Integer> epochs)
    implements RobustFitter {
  public StochasticGradient() {
    this(Optional.empty());
  }

  @Override
  public Estimate fit(RegressionProblem weighted, Loss loss, Run run) {
    RegressionProblem problem = RobustScheme.scaled(weighted, Math::sqrt);
    int n = problem.rows();
    int p = problem.columns().length;
    double[] y = problem.response();
    Matrix triangle = TriangularFactors.of(problem, run.use(QrMethod.class), run);
    double[] r = TriangularFactors.leading(triangle).values();
    double[][] rows = DesignColumns.transpose(problem.columns());
    Arrays.stream(rows).forEach(row -> Triangular.UPPER.solveTransposed(r, p, row, 1));
    double[] b = Arrays.copyOf(triangle.column(p), p);
    double[] mean = new double[p];
    int passes = epochs.orElse(Math.max(50, 400_000 / n));
    int settling = passes / 2;
    int[] order = CrossValidation.deal(n, n, run.stream());
    for (int pass = 0; pass < passes; pass++) {
      run.checkpoint();
      double scale =
          RobustScheme.scale(DesignColumns.tabulate(n, i -> y[i] - Vectors.dot(rows[i], b)), y);
      for (int k = 0; k < n; k++) {
        int i = order[k];
        double u = (y[i] - Vectors.dot(rows[i], b)) / scale;
        double rate = 0.5 * n / p / Math.pow(1 + ((double) pass * n + k) / p, 0.6);
        // No step may carry a row's fit past its response.
        double move =
            Math.min(
                rate * Math.abs(loss.psi(u)),
                Math.abs(u) / (Vectors.dot(rows[i], rows[i]) + 1e-300));
        Vectors.axpy(Math.copySign(move * scale, u), rows[i], 0, b, 0, p);
        Vectors.axpy(pass < settling ? 0 : 1.0 / n / (passes - settling), b, 0, mean, 0, p);
      }
      order = CrossValidation.deal(n, n, run.stream());
    }
    Verdict verdict =
        isNearlyStationary(rows, y, mean, loss)
            ? Verdict.OK
            : Verdict.notConverged(
                "After "
                    + passes
                    + " passes the fit is still more than a standard error from the minimum. Raise --epochs, or use --method irls.");
    Triangular.UPPER.solve(r, p, mean, 1);
    return new Estimate(mean, passes, verdict);
  }

  /**
   * In orthonormal coordinates the score over the root mean square of psi counts standard errors.
   */
  private static boolean isNearlyStationary(double[][] rows, double[] y, double[] b, Loss loss) {
    double[] residuals = DesignColumns.tabulate(y.length, i -> y[i] - Vectors.dot(rows[i], b));
    double scale = RobustScheme.scale(residuals, y);
    double[] psi = DesignColumns.tabulate(y.length, i -> loss.psi(residuals[i] / scale));
    double[] score = new double[b.length];
    for (int i = 0; i < y.length; i++) {
      Vectors.axpy(psi[i], rows[i], 0, score, 0, b.length);
    }
    return Vectors.dot(score, score) <= b.length * Vectors.dot(psi, psi) / y.length
        || scale <= 1e-12 * Vectors.norm(b) / Math.sqrt(y.length);
  }
}
