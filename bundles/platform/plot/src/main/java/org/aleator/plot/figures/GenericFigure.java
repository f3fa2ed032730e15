package org.aleator.plot.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Layers;
import org.aleator.api.plot.Panels;
import org.aleator.api.result.Tables;

/** The figure of a result that describes none, from its tables. */
public final class GenericFigure {
  private GenericFigure() {}

  /** The estimates with their intervals; else the first matrix or columns of numbers. */
  public static Optional<Figure> of(String command, Tables tables) {
    if (tables.names().contains("estimates")
        && tables.get("estimates").find("estimate").filter(Column::isNumeric).isPresent()) {
      return Optional.of(
          new Figure(1, List.of(Panels.estimates(command, tables.get("estimates")))));
    }
    return Stream.concat(Stream.of(tables.main()), tables.names().stream())
        .filter(name -> !name.equals("fields") && !name.equals("summary"))
        .flatMap(name -> of(command, name, tables).stream())
        .findFirst();
  }

  private static Optional<Figure> of(String command, String name, Tables tables) {
    Table table = tables.get(name);
    List<Column> columns = table.columns();
    if (tables.isMatrix(name) && !columns.isEmpty()) {
      Matrix matrix =
          Matrix.tabulate(table.rowCount(), columns.size(), (i, j) -> columns.get(j).numbers()[i]);
      return Optional.of(
          Figure.of(
              command + ": " + name + ", darker where greater",
              "column",
              "row, from the last",
              List.of(Layers.tiles(matrix))));
    }
    List<Figure.Panel> panels =
        columns.stream()
            .filter(
                column -> column.isNumeric() && column.size() > 1 && !column.name().equals("row"))
            .map(column -> series(command, column))
            .toList();
    return panels.isEmpty() ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }

  private static Figure.Panel series(String title, Column column) {
    double[] y = column.numbers();
    return Figure.Panel.of(
        title,
        "position",
        column.name(),
        Layer.of(y.length > 60 ? Mark.LINE : Mark.POINTS, "", 0, Layers.counting(y.length), y));
  }
}
