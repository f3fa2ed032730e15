package org.aleator.api.hypothesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** Adjusted p-values, beside the original ones. Nobody may write to the arrays. */
public record AdjustedPValues(double[] value, @Unlisted double[] original)
    implements Tabulated, Illustrated {
  @Override
  public Tables tables() {
    return Tables.none()
        .shown(
            "rows",
            Table.of(
                Column.counting("row", 1, value.length),
                Column.of("p_value", original),
                Column.of("adjusted", value)))
        .main("rows");
  }

  /** Both, in rising order. */
  @Override
  public Optional<Figure> figure() {
    double[] ranks = Layers.counting(value.length);
    return Optional.of(
        Figure.of(
            "Adjusted p-values",
            "rank",
            "p-value",
            List.of(
                Layer.of(
                    Mark.POINTS, "original", 0, ranks, Arrays.stream(original).sorted().toArray()),
                Layer.of(
                    Mark.POINTS, "adjusted", 1, ranks, Arrays.stream(value).sorted().toArray()))));
  }
}
