package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * The fit of a conditional quantile, with Powell's standard errors. The objective is the check
 * loss.
 */
public record QuantileFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    double tau,
    double objective,
    int iterations,
    @Inline FittedValues values,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients, aliased).detail("rows", values::table);
  }
}
