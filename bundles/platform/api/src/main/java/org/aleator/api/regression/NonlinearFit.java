package org.aleator.api.regression;

import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** A nonlinear least-squares fit. Sigma is null if the fit is exact. */
public record NonlinearFit(
    @Inline CoefficientTable coefficients,
    @Nullable Double sigma,
    int df,
    double rss,
    int iterations,
    @Inline FittedValues values,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return FitTables.estimates(coefficients).detail("rows", values::table);
  }
}
