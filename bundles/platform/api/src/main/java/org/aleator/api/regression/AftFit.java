package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * An accelerated failure time fit. It and its predictions are of the log of the time. The intercept
 * has no standard error, and stands apart from the slopes.
 */
public record AftFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    double intercept,
    double loss,
    long events,
    int iterations,
    @Inline FittedValues values,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients, aliased).detail("rows", values::table);
  }
}
