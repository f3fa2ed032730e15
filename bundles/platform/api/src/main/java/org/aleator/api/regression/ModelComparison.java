package org.aleator.api.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * Fits of the same rows, side by side.
 *
 * @param test {@code f} or {@code chi-square}
 * @param table a row for each fit: {@code model}, {@code parameters}, {@code residual_df}, {@code
 *     deviance}, {@code loglik}, {@code aic} and {@code bic}, and its test as {@code df}, {@code
 *     statistic} and {@code p_value}. The first row has no test.
 */
public record ModelComparison(String test, @Inline Table table) implements Tabulated, Illustrated {
  /** The p-value of a row, counted from 0. */
  public double pValue(int row) {
    return table.column("p_value").numbers()[row];
  }

  /** The AIC of a row, counted from 0; NaN without a likelihood. */
  public double aic(int row) {
    return table.column("aic").numbers()[row];
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("models", table).main("models");
  }

  /** The AIC of each fit, or without a likelihood its deviance. */
  @Override
  public Optional<Figure> figure() {
    String measure = Double.isNaN(aic(0)) ? "deviance" : "aic";
    double[] values = table.column(measure).numbers();
    List<String> names =
        IntStream.range(0, values.length)
            .mapToObj(row -> String.valueOf(table.column("model").cell(row)))
            .toList();
    Layer points = Layer.of(Mark.POINTS, "", 0, Layers.counting(values.length), values);
    return Optional.of(
        Figure.stacked(
            List.of(new Panel("The fits compared", "model", measure, List.of(points), names))));
  }
}
