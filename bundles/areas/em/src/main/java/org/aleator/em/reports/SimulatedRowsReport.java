package org.aleator.em.reports;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.LatentClassPredictor;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** The first ten rows, all the values by column, and the component or state of each row. */
public record SimulatedRowsReport(
    int n,
    Map<String, Object> first,
    @Detail Map<String, Object> values,
    @Detail double[] labels,
    @Unlisted LatentClassPredictor.Simulated subject)
    implements Presentation<LatentClassPredictor.Simulated>, Tabulated {
  /** Of these rows. */
  public static SimulatedRowsReport of(LatentClassPredictor.Simulated simulated) {
    Table rows = simulated.rows();
    return new SimulatedRowsReport(
        rows.rowCount(),
        cells(rows.rows(IntStream.range(0, Math.min(10, rows.rowCount())).toArray())),
        cells(rows),
        Arrays.stream(simulated.classes()).asDoubleStream().toArray(),
        simulated);
  }

  private static Map<String, Object> cells(Table rows) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column column : rows.columns()) {
      cells.put(
          column.name(),
          column.isNumeric()
              ? column.numbers()
              : IntStream.range(0, column.size()).mapToObj(column::cell).toList());
    }
    return cells;
  }

  /** The main table has no column of classes, which a fit to it would take for data. */
  @Override
  public Tables tables() {
    Table draws = subject.rows();
    return Tables.none()
        .shown("draws", draws)
        .detail(
            "rows",
            () ->
                draws
                    .with(Column.counting(EmTables.unused("row", draws.names()), 1, n))
                    .with(Column.of(EmTables.unused("class", draws.names()), labels)))
        .main("draws");
  }
}
