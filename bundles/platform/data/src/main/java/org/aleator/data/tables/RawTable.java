package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.jspecify.annotations.Nullable;

/**
 * The cells under a header, by column.
 *
 * @param lines the line of each row
 * @param oddLines the lines that are not plain rows, in order
 */
record RawTable(List<RawColumn> columns, int[] lines, List<OddLine> oddLines) {
  static RawTable of(List<Chunk> chunks, int width, Run run) {
    int[] lines = new int[chunks.stream().mapToInt(chunk -> chunk.rows).sum()];
    List<OddLine> oddLines = new ArrayList<>();
    int at = 0;
    for (Chunk chunk : chunks) {
      System.arraycopy(chunk.lines, 0, lines, at, chunk.rows);
      oddLines.addAll(chunk.oddLines);
      at += chunk.rows;
    }
    RawColumn[] columns = new RawColumn[width];
    run.parallel(width, j -> columns[j] = gather(chunks, j, lines.length));
    return new RawTable(List.of(columns), lines, oddLines);
  }

  /** Each chunk gives up the column as it is copied, so that the table is never held twice. */
  private static RawColumn gather(List<Chunk> chunks, int column, int rows) {
    double[] numbers = new double[rows];
    @Nullable Cell[] cells =
        new Cell[chunks.stream().allMatch(chunk -> chunk.cells[column] == null) ? 0 : rows];
    int at = 0;
    for (Chunk chunk : chunks) {
      System.arraycopy(chunk.numbers[column], 0, numbers, at, chunk.rows);
      @Nullable Cell[] own = chunk.cells[column];
      if (own != null) {
        System.arraycopy(own, 0, cells, at, chunk.rows);
      }
      chunk.numbers[column] = new double[0];
      chunk.cells[column] = null;
      at += chunk.rows;
    }
    return new RawColumn(numbers, cells);
  }

  int rowCount() {
    return lines.length;
  }

  Row row(int index) {
    return new Row(lines[index], columns.stream().map(column -> column.cell(index)).toList());
  }

  /** The number of rows above a line. */
  int rowsAbove(long line) {
    int found = Arrays.binarySearch(lines, (int) Math.min(line, Integer.MAX_VALUE));
    return found < 0 ? -found - 1 : found;
  }

  /** The rows before an end, but for some. */
  RawTable keeping(int end, BitSet dropped) {
    if (end == lines.length && dropped.isEmpty()) {
      return this;
    }
    int[] rows = IntStream.range(0, end).filter(row -> !dropped.get(row)).toArray();
    return new RawTable(
        columns.stream().map(column -> column.rows(rows)).toList(),
        Arrays.stream(rows).map(row -> lines[row]).toArray(),
        List.of());
  }
}
