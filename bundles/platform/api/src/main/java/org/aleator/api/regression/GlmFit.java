package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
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
 * @param family the name of the family
 * @param link the name of the link
 * @param shape an estimated shape of the family and its standard error, such as {@code theta} and
 *     {@code theta_se}; empty if there is none
 * @param seMethod the sandwich that gave the standard errors, if one did
 * @param clusters how many there are, if the errors are clustered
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
    String family,
    String link,
    @Inline Point shape,
    Optional<StandardErrors.Method> seMethod,
    Optional<Integer> clusters,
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
  /**
   * Under the logit link the column {@code odds_ratio}, and under the log link {@code ratio}, with
   * {@code term}, {@code lower} and {@code upper}. Other links have none.
   */
  public Optional<Table> ratios() {
    return verdict.isOk() && (link.equals("logit") || link.equals("log"))
        ? Optional.of(coefficients.exponentiated(link.equals("logit") ? "odds_ratio" : "ratio"))
            .filter(table -> table.rowCount() > 0)
        : Optional.empty();
  }

  @Override
  public Tables tables() {
    Tables estimates = FitTables.estimates(coefficients, aliased);
    Tables tables = ratios().map(table -> estimates.shown("ratios", table)).orElse(estimates);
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
