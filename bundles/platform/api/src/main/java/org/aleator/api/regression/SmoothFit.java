package org.aleator.api.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.data.Column;
import org.aleator.api.function.Point;
import org.aleator.api.plot.Figure;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Unlisted;
import org.jspecify.annotations.Nullable;

/**
 * A smoothed scatter plot.
 *
 * @param amount the amount of smoothing, under the smoother's name for it
 * @param df the trace of the smoother's matrix
 * @param dfSe its standard error, if it was estimated
 * @param rss the residual sum of squares
 * @param sigma the noise's standard deviation; null if the fit interpolates
 * @param gcv the generalised cross-validation score; null if the fit interpolates
 * @param values the fitted values
 * @param x the predictor in each row
 * @param formula the model
 * @param unitErrors works out the standard error of each fitted value if sigma were 1, which takes
 *     many smooths
 */
public record SmoothFit(
    @Inline Point amount,
    double df,
    Optional<Double> dfSe,
    double rss,
    @Nullable Double sigma,
    @Nullable Double gcv,
    @Inline FittedValues values,
    @Detail double[] x,
    @Unlisted String formula,
    @Unlisted Supplier<double[]> unitErrors)
    implements RegressionFit {
  @Override
  public Tables tables() {
    return Tables.none().detail("rows", () -> values.table().with(Column.of("x", x))).main("rows");
  }

  /** The curve in its band, through the data; and the residuals. */
  @Override
  public Optional<Figure> figure() {
    int tilde = formula.indexOf('~');
    Optional<double[]> se =
        Optional.ofNullable(sigma)
            .map(noise -> Arrays.stream(unitErrors.get()).map(unit -> noise * unit).toArray());
    Column predictor = FitPanels.predictor(formula.substring(tilde + 1), x, values);
    return Optional.of(
        Figure.stacked(
            List.of(
                FitPanels.smooth(
                    formula,
                    predictor,
                    formula.substring(0, tilde).strip(),
                    values.fitted(),
                    values.residuals(),
                    se),
                FitPanels.residuals(values))));
  }
}
