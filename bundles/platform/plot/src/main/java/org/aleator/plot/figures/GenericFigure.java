package org.aleator.plot.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    Optional<Column> along =
        Stream.of("at", "row")
            .flatMap(key -> table.find(key).stream())
            .filter(Column::isNumeric)
            .findFirst();
    if (along.isPresent()
        && Stream.of("prediction", "lower", "upper")
            .allMatch(key -> table.find(key).filter(Column::isNumeric).isPresent())) {
      return Optional.of(predictions(table, along.get()));
    }
    List<Figure.Panel> panels =
        columns.stream()
            .filter(
                column ->
                    column.isNumeric()
                        && column.size() > 1
                        && !along.equals(Optional.of(column))
                        && !column.name().equals("row"))
            .map(column -> series(column, along, table.find("term")))
            .toList();
    return panels.isEmpty() ? Optional.empty() : Optional.of(Figure.stacked(panels));
  }

  private static Figure predictions(Table table, Column along) {
    return Figure.of(
        "Predictions",
        along.name(),
        "prediction",
        List.of(
            Layers.strokes(
                "interval of the mean",
                5,
                along.numbers(),
                table.column("lower").numbers(),
                table.column("upper").numbers()),
            Layer.of(Mark.POINTS, "", 0, along.numbers(), table.column("prediction").numbers())));
  }

  /** Against the points that it was asked at, its rows' numbers, or its terms. */
  private static Figure.Panel series(
      Column column, Optional<Column> along, Optional<Column> terms) {
    double[] y = column.numbers();
    double[] x = along.map(Column::numbers).orElseGet(() -> Layers.counting(y.length));
    boolean joined = y.length > 60 && IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1]);
    List<String> names =
        terms.filter(term -> along.isEmpty() && !joined).stream()
            .flatMap(
                term ->
                    IntStream.range(0, y.length).mapToObj(row -> String.valueOf(term.cell(row))))
            .toList();
    return new Figure.Panel(
        column.name(),
        along.map(Column::name).orElse(names.isEmpty() ? "position" : "term"),
        column.name(),
        List.of(Layer.of(joined ? Mark.LINE : Mark.POINTS, "", 0, x, y)),
        names);
  }
}
