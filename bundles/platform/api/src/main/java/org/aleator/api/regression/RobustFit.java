package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * A robust fit.
 *
 * @param coefficients with Huber's standard errors for huber, bisquare, and lp from the power 2 on
 * @param aliased the columns that are combinations of earlier ones, if any are
 * @param scale median(abs r) / 0.6745
 * @param objective the loss of the residuals, which are scaled for huber and bisquare
 * @param iterations the steps taken
 * @param values the fitted values
 * @param weights of an M-estimator: psi(u) / u for each row whose prior weight is not 0
 * @param verdict whether the iteration converged
 */
public record RobustFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    double scale,
    double objective,
    int iterations,
    @Inline FittedValues values,
    @Detail Optional<double[]> weights,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients, aliased)
        .detail("rows", () -> weights.map(this::weighted).orElseGet(values::table));
  }

  private Table weighted(double[] used) {
    double[] prior = values.priorWeights();
    double[] all = new double[prior.length];
    for (int row = 0, next = 0; row < all.length; row++) {
      all[row] = prior[row] > 0 ? used[next++] : Double.NaN;
    }
    return values.table().with(Column.of("weight", all));
  }
}
