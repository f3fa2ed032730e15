package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/**
 * The places of boxes or bars: one for each value of a first column along the axis, and within it
 * one for each value of a second, told apart by colour.
 */
public record CategoryGrid(Grouping along, Grouping within, List<Cell> cells) {
  private static final double FILLED = 0.72;

  /** The rows of one box or bar, its colour, and its sides. */
  public record Cell(int category, int color, int[] rows, double left, double right) {
    /** The middle. */
    public double x() {
      return (left + right) / 2;
    }

    /** The column's numbers in these rows that are not missing. */
    public double[] values(Column column) {
      double[] all = column.numbers();
      return Arrays.stream(rows)
          .mapToDouble(row -> all[row])
          .filter(value -> !Double.isNaN(value))
          .toArray();
    }
  }

  /**
   * By none, one or two of a table's columns, whose values are sorted unless their order is to be
   * kept.
   */
  public static CategoryGrid of(Table table, List<String> by, boolean keepOrder) {
    if (by.size() > 2) {
      throw new InputException(
          "--by takes one column for the axis, and at most one more for the colours.");
    }
    Grouping along =
        by.isEmpty()
            ? Grouping.of(Optional.empty(), table.rowCount())
            : Grouping.of(table.column(by.get(0)), Grouping.MOST_CATEGORIES);
    Grouping within =
        Grouping.of(by.stream().skip(1).findFirst().map(table::column), table.rowCount());
    return keepOrder ? of(along.asGiven(), within.asGiven()) : of(along, within);
  }

  private static CategoryGrid of(Grouping along, Grouping within) {
    int[] colours = within.ofEachRow();
    double width = (along.column().isEmpty() ? 0.3 : FILLED) / within.count();
    double gap = within.count() > 1 ? 0.06 * width : 0;
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < along.count(); i++) {
      for (int j = 0; j < within.count(); j++) {
        int colour = j;
        int[] rows =
            Arrays.stream(along.rows().get(i)).filter(row -> colours[row] == colour).toArray();
        double left = i + 1 + (j - within.count() / 2.0) * width;
        if (rows.length > 0) {
          cells.add(new Cell(i, j, rows, left + gap, left + width - gap));
        }
      }
    }
    return new CategoryGrid(along, within, cells);
  }

  /** A row for each cell, with the values of the columns that make it. */
  public Table keys(Table table) {
    List<String> names =
        Stream.of(along.column(), within.column())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return names.isEmpty()
        ? Table.of()
        : table.select(names).rows(cells.stream().mapToInt(cell -> cell.rows()[0]).toArray());
  }

  /** A rectangle for each cell, in a layer for each colour. */
  public List<Layer> boxes(double[] bottoms, double[] tops) {
    List<Layer> layers = new ArrayList<>();
    for (int j = 0; j < within.count(); j++) {
      int colour = j;
      int[] own =
          IntStream.range(0, cells.size()).filter(k -> cells.get(k).color() == colour).toArray();
      layers.add(
          new Layer(
              Mark.BOXES,
              within.names().get(j),
              j,
              Arrays.stream(own)
                  .mapToObj(cells::get)
                  .flatMapToDouble(cell -> DoubleStream.of(cell.left(), cell.right()))
                  .toArray(),
              Arrays.stream(own).mapToDouble(k -> bottoms[k]).toArray(),
              Arrays.stream(own).mapToDouble(k -> tops[k]).toArray()));
    }
    return layers;
  }

  /** The middle of each cell. */
  public double[] centres() {
    return cells.stream().mapToDouble(Cell::x).toArray();
  }

  /** A panel of some quantity over these categories. */
  public Panel panel(String quantity, List<Layer> layers) {
    String by =
        Stream.of(along.column(), within.column())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" and "));
    return new Panel(
        by.isEmpty() ? quantity : quantity + " by " + by,
        along.column(),
        quantity,
        layers,
        along.names());
  }
}
