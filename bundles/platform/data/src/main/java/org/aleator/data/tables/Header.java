package org.aleator.data.tables;

import java.util.List;

/**
 * Where a table begins, and what its columns are called.
 *
 * @param names a cell for each column, empty where the file gives no name
 * @param line the line of the names; 0 if there are none
 * @param firstLine the line that the rows begin on
 * @param above the titles above the table, which are left out
 * @param profile what the columns hold
 * @param warnings what the user should know of these choices
 */
record Header(
    List<Cell> names,
    long line,
    long firstLine,
    List<Row> above,
    ColumnProfile profile,
    List<String> warnings) {

  int width() {
    return names.size();
  }

  /** The fewest cells that a row may have: it need not reach the unnamed columns at the end. */
  int leastWidth() {
    int count = names.size();
    while (line > 0 && count > 1 && names.get(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Whether some name has no quotes, which shows a writer that quotes only for a reason. */
  boolean hasBareName() {
    return names.stream().anyMatch(name -> !name.isEmpty() && name.origin() == Cell.Origin.BARE);
  }
}
