package org.aleator.data.tables;

import java.util.List;

/**
 * A line of a file, or a row of a sheet, as cells.
 *
 * @param line its number, from 1
 */
record Row(long line, List<Cell> cells) {
  int width() {
    return cells.size();
  }

  /** The cell in a column; an empty one past the row's end. */
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** The number of cells that hold anything. */
  int filled() {
    int count = 0;
    for (Cell cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** The text of the first cell that holds anything. */
  String opening() {
    return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(Cell.EMPTY).text();
  }

  /** Whether it starts as a comment does. It may still be a row whose label starts with #. */
  boolean startsWithHash() {
    Cell first = cell(0);
    return first.origin() != Cell.Origin.QUOTED
        && first.origin() != Cell.Origin.FORMATTED_TEXT
        && first.raw().startsWith("#")
        && !Missing.isMissing(first.text(), true);
  }

  /** Whether the # is followed by a blank or another #, or stands alone on its line. */
  boolean startsAsRemark() {
    String first = cell(0).raw();
    return startsWithHash()
        && (first.startsWith("# ")
            || first.startsWith("##")
            || (first.equals("#") && filled() == 1));
  }
}
