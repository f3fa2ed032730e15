package org.aleator.api.survival;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * Predicted curves: the columns {@code row}, {@code time}, {@code survival}, {@code se}, {@code
 * lower} and {@code upper}.
 */
public record PredictedSurvival(@Inline Table table) implements Tabulated, Illustrated {
  @Override
  public Tables tables() {
    return Tables.none().shown("curves", table).main("curves");
  }

  @Override
  public Optional<Figure> figure() {
    double[] rows = table.column("row").numbers();
    Map<String, Table> each = new LinkedHashMap<>();
    Arrays.stream(rows)
        .distinct()
        .limit(StepCurves.MOST)
        .forEach(
            row ->
                each.put(
                    "row " + (long) row,
                    table.rows(
                        IntStream.range(0, rows.length).filter(k -> rows[k] == row).toArray())));
    return Optional.of(Figure.stacked(List.of(StepCurves.panel("Predicted survival", each))));
  }
}
