package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the later rows of a file's head show of its columns. Titles, the header and comments are
 * told from data by how they differ from it.
 *
 * @param width the commonest number of cells in a row
 * @param used the number of columns that hold anything
 * @param samples for each column of numbers or dates some of its values, and for any other none
 * @param na the further words for a missing cell
 */
record ColumnProfile(int width, int used, List<List<Cell>> samples, List<String> na) {
  /** Of rows that are neither empty nor comments. */
  static ColumnProfile of(List<Row> rows, List<String> na) {
    int width = usualWidth(rows);
    List<Row> full = rows.stream().filter(row -> row.width() == width).toList();
    int most = full.stream().mapToInt(Row::filled).max().orElse(0);
    List<Row> dense = full.stream().filter(row -> row.filled() > 1 || most < 2).toList();
    List<Row> body = dense.size() > 1 ? dense : full;
    List<Row> later =
        body.stream().skip(body.size() / 2).limit(Math.max(3, 2000 / Math.max(1, width))).toList();
    ColumnProfile profile = new ColumnProfile(width, 0, new ArrayList<>(), na);
    int used = 0;
    for (int j = 0; j < width; j++) {
      List<Cell> values = new ArrayList<>();
      int words = 0;
      boolean any = false;
      for (Row row : later) {
        Cell cell = row.cell(j);
        any |= !cell.isEmpty();
        if (cell.isValue()) {
          values.add(cell);
        } else if (!profile.isMissing(cell)) {
          words++;
        }
      }
      if (any && words == 0 && values.isEmpty()) {
        // Its later cells are all marked as missing, so only the earlier ones can show its type.
        int column = j;
        body.stream()
            .skip(1)
            .map(row -> row.cell(column))
            .filter(Cell::isValue)
            .forEach(values::add);
      }
      used += any ? 1 : 0;
      profile.samples.add(2 * words <= later.size() ? values : List.of());
    }
    return new ColumnProfile(width, used, profile.samples, na);
  }

  /** The commonest number of cells; of equals, the later row's. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      int count = counts.merge(row.width(), 1, Integer::sum);
      int most = counts.getOrDefault(usual, 0);
      usual = count > most || (count == most && row.width() > 1) ? row.width() : usual;
    }
    return usual;
  }

  /** Whether the column holds numbers or dates. */
  boolean holdsValues(int column) {
    return column < width && !samples.get(column).isEmpty();
  }

  /** The columns that hold numbers or dates. */
  IntStream valueColumns() {
    return IntStream.range(0, width).filter(this::holdsValues);
  }

  boolean isMissing(Cell cell) {
    return Missing.isMissing(cell.text(), true) || na.contains(cell.text());
  }

  /** The number of a row's cells that are words where values belong. */
  long strays(Row row) {
    return valueColumns().mapToObj(row::cell).filter(c -> !isMissing(c) && !c.isValue()).count();
  }

  /** The number of a row's cells that are values where values belong. */
  long values(Row row) {
    return valueColumns().mapToObj(row::cell).filter(Cell::isValue).count();
  }

  /** Whether a row that starts with # is a comment, and not a row whose label starts so. */
  boolean isComment(Row row) {
    if (!row.startsWithHash()) {
      return false;
    }
    boolean oneWord = used > 1 && row.filled() == 1;
    return row.width() != width || (row.startsAsRemark() && (oneWord || strays(row) > 0));
  }
}
