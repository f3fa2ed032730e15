package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of one block, by column: plain numbers as such, and any other cell as it is written. */
final class Chunk {
  /** Past this many rows of another width, the rest of a file is not worth reading. */
  private static final int MOST_MISFITS = 1000;

  final double[][] numbers;

  /** Null for a column of plain numbers, and within a column for a cell that is one. */
  final @Nullable Cell[] @Nullable [] cells;

  /** The line of each row. */
  final int[] lines;

  int rows;

  /** The lines that are not plain rows of the table. */
  final List<OddLine> oddLines = new ArrayList<>();

  /** The first text that was not UTF-8. */
  @Nullable String guessed;

  private final Header header;
  private final int width;
  private final int leastWidth;
  private int misfits;
  private long textBytes;

  Chunk(String file, Header header, int capacity) {
    this.header = header;
    this.width = header.width();
    this.leastWidth = header.leastWidth();
    if (12.0 * width * capacity > 0.3 * Runtime.getRuntime().maxMemory()) {
      throw Wording.tooLarge(file, "Allow more with ALEATOR_OPTS=-Xmx8g.");
    }
    this.numbers = new double[width][capacity];
    this.cells = new Cell[width][];
    this.lines = new int[capacity];
  }

  /** Takes the rows of text. */
  void addAll(Splitter splitter, boolean[] verbatim) {
    Map<String, Cell> bare = new HashMap<>();
    Map<String, Cell> quoted = new HashMap<>();
    while (!isAbandoned() && splitter.advance()) {
      int filled = splitter.filled();
      if (splitter.unclosed || splitter.runaway) {
        oddLines.add(new OddLine(OddLine.Kind.OPEN_QUOTE, splitter.line));
      } else if (splitter.startsWithHash() || filled > width || splitter.cells < leastWidth) {
        add(splitter.row());
      } else {
        if (filled == 0 && !(width == 1 && splitter.isQuoted(0))) {
          oddLines.add(new OddLine(OddLine.Kind.EMPTY, splitter.line));
        }
        for (int j = 0; j < width; j++) {
          if (j >= splitter.cells) {
            put(j, Cell.EMPTY);
          } else if (verbatim[j] || !addNumber(splitter, j)) {
            put(j, shared(splitter, j, splitter.isQuoted(j) ? quoted : bare));
          }
        }
        lines[rows++] = (int) splitter.line;
      }
    }
    guessed = splitter.guessed;
  }

  private boolean addNumber(Splitter splitter, int column) {
    int from = splitter.starts[column];
    int to = splitter.ends[column];
    double value = Numbers.parse(splitter.bytes, from, to);
    numbers[column][rows] = value;
    return !Double.isNaN(value) && !Numbers.isCode(splitter.bytes, from, to, value);
  }

  /** Equal cells are held once. */
  private Cell shared(Splitter splitter, int column, Map<String, Cell> known) {
    String text = splitter.text(column);
    Cell cell = known.get(text);
    if (cell == null) {
      cell = new Cell(text, splitter.isQuoted(column) ? Cell.Origin.QUOTED : Cell.Origin.BARE);
      known.put(text, cell);
      textBytes += 72 + text.length();
    }
    return cell;
  }

  /** Takes a row of a sheet, or a line of text that may not be a row. */
  void add(Row row) {
    boolean tooWide = row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
    if (header.profile().isComment(row)) {
      oddLines.add(new OddLine(OddLine.Kind.COMMENT, row.line()));
    } else if (row.width() < leastWidth && row.filled() == 0) {
      oddLines.add(new OddLine(OddLine.Kind.BLANK, row.line()));
    } else if (tooWide || row.width() < leastWidth) {
      oddLines.add(new OddLine(OddLine.Kind.MISFIT, row));
      misfits++;
    } else {
      if (row.cells().stream()
          .allMatch(cell -> cell.isEmpty() && cell.origin() != Cell.Origin.FORMATTED_TEXT)) {
        oddLines.add(new OddLine(OddLine.Kind.EMPTY, row.line()));
      }
      for (int j = 0; j < width; j++) {
        if (row.cell(j).origin() == Cell.Origin.NUMBER) {
          numbers[j][rows] = row.cell(j).number('.');
        } else {
          put(j, row.cell(j));
        }
      }
      lines[rows++] = (int) row.line();
    }
  }

  private void put(int column, Cell cell) {
    @Nullable Cell[] own = cells[column];
    if (own == null) {
      own = new Cell[lines.length];
      cells[column] = own;
    }
    own[rows] = cell;
    numbers[column][rows] = Double.NaN;
  }

  /** Whether it stopped short, at lines that are plainly not the table's. */
  boolean isAbandoned() {
    return misfits > MOST_MISFITS;
  }

  /** About how much memory it holds. */
  long footprint() {
    return textBytes
        + lines.length
            * (4 + 8L * width + 4 * Arrays.stream(cells).filter(Objects::nonNull).count())
        + 32L * width
        + 56L * oddLines.size();
  }
}
