package org.aleator.api.regression;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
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
 * What each row does to a fit, and each term to the others.
 *
 * @param table a row for each row of the fit: {@code row}, {@code fitted}, {@code residual}, {@code
 *     standardized}, {@code leverage} and {@code cook}. A GLM's residuals are deviance residuals.
 * @param vif the variance inflation of each term. For a term with several columns it is Fox and
 *     Monette's generalised factor.
 */
public record Influence(@Inline Table table, Point vif) implements Tabulated, Illustrated {
  /** Cook's distance of each row. */
  public double[] cook() {
    return table.column("cook").numbers().clone();
  }

  /** The leverage of each row. */
  public double[] leverage() {
    return table.column("leverage").numbers().clone();
  }

  /** The standardised residual of each row. */
  public double[] standardized() {
    return table.column("standardized").numbers().clone();
  }

  @Override
  public Tables tables() {
    double[] cook = cook();
    int[] largest =
        IntStream.range(0, cook.length)
            .filter(i -> !Double.isNaN(cook[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -cook[i]))
            .limit(10)
            .mapToInt(Integer::intValue)
            .toArray();
    return Tables.none()
        .shown("influential", table.rows(largest))
        .shown(
            "inflation",
            Table.of(
                Column.ofText("term", vif.names().toArray(new String[0])),
                Column.of("vif", vif.values())))
        .detail("rows", () -> table)
        .main("rows");
  }

  /** The residuals against the leverage, and Cook's distance by row. */
  @Override
  public Optional<Figure> figure() {
    double[] rows = table.column("row").numbers();
    return Optional.of(
        Figure.stacked(
            List.of(
                Panel.of(
                    "Residuals and leverage",
                    "leverage",
                    "standardised residual",
                    Layer.of(Mark.POINTS, "", 0, leverage(), standardized())),
                Panel.of(
                    "Influence",
                    "row",
                    "Cook's distance",
                    Layers.strokes("", 0, rows, new double[rows.length], cook())))));
  }
}
