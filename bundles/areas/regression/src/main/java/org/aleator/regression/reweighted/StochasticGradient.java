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
    Triangular.UPPER.solve(r, p, mean, 1);
    return new Estimate(mean, passes, Verdict.OK);
  }
}
