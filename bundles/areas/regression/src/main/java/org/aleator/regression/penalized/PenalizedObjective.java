package org.aleator.regression.penalized;

import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.api.regression.Penalty;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.kernels.CrossValidation;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;

/**
 * A mean loss plus a penalty.
 *
 * @param data the columns but for the intercept, the response and the weights
 * @param offset added to the linear predictor
 * @param loss the loss of a row
 * @param squares whether that is half the squared residual
 * @param penalty the penalty
 * @param groups the columns that it takes together
 * @param intercept whether there is an intercept, which is never penalised
 * @param standardize whether the penalty is on the coefficients of columns with variance 1
 */
public record PenalizedObjective(
    RegressionProblem data,
    double[] offset,
    RowLoss loss,
    boolean squares,
    Penalty penalty,
    int[][] groups,
    boolean intercept,
    boolean standardize) {
  PenalizedObjective rows(int[] rows) {
    return new PenalizedObjective(
        new RegressionProblem(
            DesignColumns.pick(data.columns(), rows),
            DesignColumns.pick(data.response(), rows),
            DesignColumns.pick(data.weights(), rows)),
        DesignColumns.pick(offset, rows),
        loss,
        squares,
        penalty,
        groups,
        intercept,
        standardize);
  }

  /** The weighted sum of the losses, for coefficients with the intercept first if there is one. */
  public double total(double[] b, Run run) {
    int first = intercept ? 1 : 0;
    double[] eta =
        DesignColumns.times(
            data.columns(), Arrays.copyOfRange(b, first, b.length), data.rows(), run);
    return Vectors.sum(
        DesignColumns.tabulate(
            eta.length,
            i ->
                data.weights()[i]
                    * loss.value(data.response()[i], eta[i] + offset[i] + first * b[0])));
  }

  /** The mean deviance of each lambda on rows that were held out. */
  public CrossValidation validate(double[] lambdas, int folds, double tolerance, Run run) {
    return CrossValidation.of(
        CrossValidation.deal(data.rows(), folds, run.stream()),
        (train, test, inner) -> {
          PathSolver solver = new PathSolver(rows(train), inner);
          PenalizedObjective held = rows(test);
          double factor = 2.0 * data.rows() / Vectors.sum(data.weights());
          return DesignColumns.tabulate(
              lambdas.length,
              k ->
                  solver.solve(lambdas[k], tolerance)
                      ? factor * held.total(solver.coefficients(), inner)
                      : Double.POSITIVE_INFINITY);
        },
        run);
  }
}
