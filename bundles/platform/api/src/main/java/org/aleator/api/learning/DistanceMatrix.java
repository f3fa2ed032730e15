package org.aleator.api.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/**
 * The distances between rows.
 *
 * @param value the distance from the row of each row to the row of each column
 * @param rowNumbers the number of each in the source
 */
public record DistanceMatrix(Matrix value, @Unlisted Column rowNumbers)
    implements Tabulated, Illustrated {
  @Override
  public Tables tables() {
    List<Column> columns = new ArrayList<>(List.of(rowNumbers));
    for (int j = 0; j < value.columns(); j++) {
      columns.add(Column.of("to_" + rowNumbers.cell(j), value.column(j)));
    }
    return Tables.none().shown("distances", Table.of(columns)).main("distances");
  }

  /** The matrix as shaded squares. */
  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.of(
            "Distances, darker where greater",
            "to row",
            "from row, counted from the last",
            List.of(Layers.tiles(value))));
  }
}
