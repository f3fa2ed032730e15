package org.aleator.data.tables;

import java.util.List;

/**
 * A line under the header that is not a plain row of the table.
 *
 * @param row the line, which keeps its cells only if it is a misfit
 */
record OddLine(Kind kind, Row row) {
  /** What is odd about it. */
  enum Kind {
    /** It holds nothing, not even the delimiters of a row. */
    BLANK,
    /** It is a row, and all its cells are empty. */
    EMPTY,
    COMMENT,
    /** It has too few cells or too many. */
    MISFIT,
    OPEN_QUOTE
  }

  OddLine(Kind kind, long line) {
    this(kind, new Row(line, List.of()));
  }

  long line() {
    return row.line();
  }

  boolean isGap() {
    return kind == Kind.BLANK || kind == Kind.EMPTY;
  }
}
