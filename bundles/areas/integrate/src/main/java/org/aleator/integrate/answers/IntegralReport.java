package org.aleator.integrate.answers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Verdict;

/** The answer of {@code integrate:quad} and {@code integrate:cubature}. */
public record IntegralReport(@Inline IntegralValue subject)
    implements Outcome, Presentation<IntegralValue>, Tabulated, Illustrated {
  @Override
  public Verdict verdict() {
    return subject.verdict();
  }

  @Override
  public Tables tables() {
    Tables tables = Tables.none().detail("estimates", this::estimates);
    return working().map(table -> tables.shown("table", table)).orElse(tables);
  }

  /** The error is a bound, so it gives the interval and no standard error. */
  private Table estimates() {
    return Estimates.of(List.of("integral"), subject.value())
        .intervals(
            new double[] {subject.value() - subject.error()},
            new double[] {subject.value() + subject.error()})
        .table();
  }

  /** The method's own rows, of which the short ones end in missing cells. */
  private Optional<Table> working() {
    return subject
        .table()
        .filter(rows -> rows.stream().anyMatch(row -> row.length > 0))
        .map(
            rows ->
                Table.of(
                    IntStream.range(0, rows.stream().mapToInt(row -> row.length).max().orElse(0))
                        .mapToObj(
                            j ->
                                Column.of(
                                    "column_" + (j + 1),
                                    rows.stream()
                                        .mapToDouble(row -> j < row.length ? row[j] : Double.NaN)
                                        .toArray()))
                        .toList()));
  }

  @Override
  public Optional<Figure> figure() {
    return working()
        .map(
            table ->
                Figure.of(
                    "The method's table",
                    "row",
                    "value",
                    IntStream.range(0, table.names().size())
                        .mapToObj(
                            j ->
                                Layers.line(
                                    j < 8 ? table.names().get(j) : "",
                                    j,
                                    table.columns().get(j).numbers()))
                        .toList()));
  }
}
