package org.aleator.data.tables;

import java.util.Arrays;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/**
 * A column's cells, before its type is settled.
 *
 * @param numbers the plain numbers, with NaN for any other cell
 * @param cells those other cells, with null for a plain number; none if there are only numbers
 */
record RawColumn(double[] numbers, @Nullable Cell[] cells) {
  /** The cell, unless it is a plain number. */
  @Nullable Cell written(int row) {
    return cells.length == 0 ? null : cells[row];
  }

  Cell cell(int row) {
    Cell cell = written(row);
    return cell != null
        ? cell
        : new Cell(String.valueOf(Column.of("", numbers[row]).cell(0)), Cell.Origin.NUMBER);
  }

  boolean isEmpty(int row) {
    Cell cell = written(row);
    return cell != null && cell.isEmpty();
  }

  /** A cell's number with this decimal mark, or NaN. */
  double number(int row, char mark) {
    Cell cell = written(row);
    return cell == null ? numbers[row] : cell.number(mark);
  }

  RawColumn rows(int[] rows) {
    return new RawColumn(
        Arrays.stream(rows).mapToDouble(row -> numbers[row]).toArray(),
        cells.length == 0
            ? cells
            : Arrays.stream(rows).mapToObj(row -> cells[row]).toArray(Cell[]::new));
  }
}
