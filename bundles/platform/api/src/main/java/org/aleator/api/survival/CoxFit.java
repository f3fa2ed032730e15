package org.aleator.api.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Panels;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * A proportional-hazards fit. Unless it is ok, it has only its counts.
 *
 * @param coefficients the logs of the hazard ratios, with Wald's tests and intervals
 * @param aliased the columns that are constant within the risk sets, or combinations of earlier
 *     ones, if any are
 * @param parameters how many coefficients are estimable
 * @param strata how many baselines there are
 * @param summary what only a finished fit has
 * @param verdict whether the estimate exists and was reached
 */
public record CoxFit(
    @Inline CoefficientTable coefficients,
    Optional<List<String>> aliased,
    CoxRegression.Ties ties,
    @Inline Optional<Summary> summary,
    int parameters,
    int iterations,
    int strata,
    int events,
    int rows,
    int omitted,
    Verdict verdict)
    implements Outcome, Tabulated, Illustrated {

  /**
   * The measures of a finished fit.
   *
   * @param loglik the log of the partial likelihood
   * @param nullLoglik the same with every coefficient 0
   * @param concordance among the pairs that can be ordered: the share in which the greater hazard
   *     had the earlier event
   * @param tests of all the coefficients against 0: {@code likelihood-ratio}, {@code wald} and
   *     {@code score}
   * @param proportionality for each term and for {@code (all)}: the score test that its effect does
   *     not change with time
   * @param vcov the covariance of the estimable coefficients
   * @param residuals for each row: {@code row}, the relative hazard as {@code fitted}, and the
   *     martingale residual
   */
  public record Summary(
      double loglik,
      double nullLoglik,
      double aic,
      double concordance,
      Map<String, ChiSquare> tests,
      Map<String, ChiSquare> proportionality,
      @Detail Matrix vcov,
      @Detail CoxModel model,
      @Unlisted Table residuals) {}

  /** A chi-square test. */
  public record ChiSquare(double statistic, int df, double pValue) {}

  /**
   * The part that predicts.
   *
   * @throws InputException if the fit is not ok
   */
  public CoxModel model() {
    return summary
        .orElseThrow(
            () ->
                new InputException(
                    "That fit has the status " + verdict.status() + ", so it cannot predict."))
        .model();
  }

  /** The relative hazard of one row, without a job. */
  public double predict(Map<String, ?> row) {
    return model().predict(row);
  }

  /** The columns {@code term}, {@code hazard_ratio}, {@code lower} and {@code upper}. */
  public Table ratios() {
    return coefficients.exponentiated("hazard_ratio");
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("estimates", coefficients.table()).main("estimates");
    return summary
        .map(
            done ->
                tables
                    .shown("ratios", ratios())
                    .shown("tests", Table.ofRecords("test", done.tests()))
                    .shown("proportionality", Table.ofRecords("term", done.proportionality()))
                    .detail("rows", done::residuals))
        .orElse(tables);
  }

  /** The coefficients on their intervals, and the martingale residuals. */
  @Override
  public Optional<Figure> figure() {
    return summary.map(
        done ->
            Figure.stacked(
                List.of(
                    Panels.estimates("Log hazard ratios", coefficients.table()),
                    Panel.of(
                        "Martingale residuals",
                        "log relative hazard",
                        "residual",
                        Layer.of(
                            Mark.POINTS,
                            "",
                            0,
                            Arrays.stream(done.residuals().column("fitted").numbers())
                                .map(StrictMath::log)
                                .toArray(),
                            done.residuals().column("residual").numbers())))));
  }
}
