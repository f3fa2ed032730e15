package org.aleator.api.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * The correlation of each pair of some columns.
 *
 * @param names the columns
 * @param value their correlations, which are NaN where they are undefined
 * @param rows how many rows were used
 * @param omitted how many were left out for a missing value
 */
public record CorrelationMatrix(List<String> names, Matrix value, int rows, int omitted)
    implements Tabulated, Illustrated {
  /** Copies the names. */
  public CorrelationMatrix {
    names = List.copyOf(names);
  }

  /**
   * The correlation of two columns.
   *
   * @throws InputException if there is no such column
   */
  public double between(String first, String second) {
    return value.get(place(first), place(second));
  }

  private int place(String name) {
    if (!names.contains(name)) {
      throw InputException.unknown("column", name, names);
    }
    return names.indexOf(name);
  }

  @Override
  public Tables tables() {
    List<Column> columns =
        IntStream.range(0, names.size())
            .mapToObj(j -> Column.of(names.get(j), value.column(j)))
            .toList();
    return Tables.none()
        .shown("correlations", Table.of(Column.ofValues("term", names)).beside(columns))
        .main("correlations");
  }

  @Override
  public Optional<Figure> figure() {
    int count = names.size();
    Layer cells =
        new Layer(
            Mark.CORRELATIONS,
            "",
            0,
            IntStream.range(0, count * count).mapToDouble(k -> k % count + 1).toArray(),
            IntStream.range(0, count * count).map(k -> k / count + 1).asDoubleStream().toArray(),
            IntStream.range(0, count * count)
                .mapToDouble(k -> value.get(k / count, k % count))
                .toArray());
    return Optional.of(
        Figure.stacked(List.of(new Panel("Correlations", "", "", List.of(cells), names))));
  }
}
