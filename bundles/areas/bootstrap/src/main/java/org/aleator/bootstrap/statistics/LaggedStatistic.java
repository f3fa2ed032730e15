package org.aleator.bootstrap.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;

/** A statistic of a series' rows together with those before them: y, y_lag1, y_lag2 and so on. */
public record LaggedStatistic(Statistic ofTuples, int lags) implements Statistic {
  /** A row for each run of lags + 1 neighbours. */
  public static Table tuples(Table series, int lags) {
    if (lags > series.rowCount() - 2) {
      throw new InputException(
          "--max-lag "
              + lags
              + " leaves fewer than 2 of the series' "
              + series.rowCount()
              + " rows.");
    }
    List<Column> columns =
        new ArrayList<>(series.rows(IntStream.range(lags, series.rowCount()).toArray()).columns());
    for (Column column : series.columns()) {
      for (int lag = 1; lag <= lags && column.isNumeric(); lag++) {
        columns.add(
            Column.of(
                column.name() + "_lag" + lag,
                Arrays.copyOfRange(column.numbers(), lags - lag, series.rowCount() - lag)));
      }
    }
    return Table.of(columns);
  }

  @Override
  public List<String> names() {
    return ofTuples.names();
  }

  @Override
  public double of(Table table, Run run) {
    return values(table, run)[0];
  }

  @Override
  public double[] values(Table table, Run run) {
    return ofTuples.values(tuples(table, lags), run);
  }
}
