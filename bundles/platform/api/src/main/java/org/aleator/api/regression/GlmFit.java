package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A generalised linear fit. Unless it is ok, it has only its counts and the coefficients at which
 * the iteration ended, and its other numbers are NaN.
 *
 * @param coefficients with Wald's tests and intervals
 * @param aliased the columns that are combinations of earlier ones, if any are
 * @param link the name of the link
 * @param dispersion 1 for counts, and else Pearson's estimate; null if the fit is exact
 * @param deviance the residual deviance
 * @param df its degrees of freedom
 * @param nullDeviance the deviance with only the intercept and the offset
 * @param nullDf its degrees of freedom
 * @param aic Akaike's criterion as R has it, if the family has a likelihood
 * @param iterations the steps taken
 * @param values the fitted means, with deviance residuals
 * @param vcov the covariance of the estimable coefficients
 * @param verdict whether the estimate exists and was reached
 */
public record GlmFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    String link,
    @Nullable Double dispersion,
    double deviance,
    int df,
    double nullDeviance,
    int nullDf,
    Optional<Double> aic,
    int iterations,
    @Inline FittedValues values,
    @Detail Matrix vcov,
    Verdict verdict)
    implements RegressionFit {
  @Override
  public Tables tables() {
    Tables tables = FitTables.estimates(coefficients, aliased);
    return verdict.isOk()
        ? tables
            .detail("covariance", () -> FitTables.covariance(coefficients, vcov))
            .detail("rows", values::table)
        : tables.main("fields");
  }

  @Override
  public Optional<Figure> figure() {
    return verdict.isOk() ? RegressionFit.super.figure() : Optional.empty();
  }
}
