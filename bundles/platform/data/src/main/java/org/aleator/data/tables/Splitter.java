package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cells of each row among bytes. A quote counts only at the start of a cell, and is
 * doubled inside it.
 */
final class Splitter {
  static final int MOST_COLUMNS = 200_000;

  final byte[] bytes;

  /** The cells of the row in hand: their number, and their ends without quotes or blanks. */
  int cells;

  int[] starts = new int[64];
  int[] ends = new int[64];

  /** Where the row in hand starts, its line, and where the next one starts. */
  int rowStart;

  long line;
  int next;

  /** Whether the row in hand ran into the end of the bytes, and whether it did so inside quotes. */
  boolean cutShort;

  boolean unclosed;

  /** Whether a quote ran over a line's end and closed in mid-cell, as a stray one does. */
  boolean runaway;

  /** The first text that was not UTF-8, as Windows-1252 gives it. */
  @Nullable String guessed;

  private final int limit;
  private final byte delimiter;
  private long nextLine;

  /** Whether the bytes are one line that starts like a comment, and is to be cut all the same. */
  private boolean ownLine;

  Splitter(byte[] bytes, int limit, byte delimiter, long firstLine) {
    this.bytes = bytes;
    this.limit = limit;
    this.delimiter = delimiter;
    this.nextLine = firstLine;
  }

  /** Moves to the next row, if there is one. */
  boolean advance() {
    rowStart = next;
    line = nextLine;
    cells = 0;
    unclosed = false;
    runaway = false;
    int at = next;
    if (at >= limit) {
      return false;
    }
    boolean remark = !ownLine && isRemark(at);
    while (true) {
      at = skipBlanks(at);
      if (delimiter != Delimiter.BLANKS || !endsRow(at) || cells == 0) {
        at = cell(at, remark);
      }
      if (endsRow(at)) {
        break;
      }
      at++;
    }
    cutShort = at >= limit;
    next = at + 1;
    while (at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] != '\n' && isDoubledReturn(at)) {
      next = ++at + 1;
    }
    next += at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 1 : 0;
    nextLine++;
    return true;
  }

  /** Text that went twice through Windows' conversion ends its lines in CR CR LF. */
  private boolean isDoubledReturn(int at) {
    return at + 2 < limit && bytes[at + 1] == '\r' && bytes[at + 2] == '\n';
  }

  /** A line that starts with "# " is one cell at first, so that its quotes cannot run on. */
  private boolean isRemark(int at) {
    return bytes[at] == '#' && (endsRow(at + 1) || bytes[at + 1] == ' ' || bytes[at + 1] == '#');
  }

  private boolean endsRow(int at) {
    return at >= limit || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < limit && (bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t'))) {
      at++;
    }
    return at;
  }

  /** Takes a cell, and returns where its delimiter or the end of its row is. */
  private int cell(int from, boolean whole) {
    int start = from;
    int at = from;
    int close = -1;
    long opened = nextLine;
    if (at < limit && bytes[at] == '"') {
      for (at++; at < limit && close < 0; at++) {
        if (bytes[at] == '"' && at + 1 < limit && bytes[at + 1] == '"') {
          at++;
        } else if (bytes[at] == '"') {
          close = at;
        } else if (bytes[at] == '\n') {
          nextLine++;
        }
      }
      unclosed = close < 0;
    }
    byte first = whole ? Delimiter.NONE : delimiter;
    byte second = first == Delimiter.BLANKS ? (byte) '\t' : first;
    while (at < limit) {
      byte b = bytes[at];
      if ((b < '-' || b > '9') && (b == first || b == second || b == '\n' || b == '\r')) {
        break;
      }
      at++;
    }
    int end = at;
    while (end > start
        && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t' || bytes[end - 1] == 0x1a)) {
      end--;
    }
    boolean quoted = close >= 0 && close == end - 1;
    runaway |= !quoted && nextLine > opened;
    add(quoted ? start + 1 : start, quoted ? close : end);
    return at;
  }

  private void add(int start, int end) {
    if (cells == starts.length) {
      if (cells > MOST_COLUMNS) {
        throw new InputException(
            "Line " + line + " has more cells than the limit of " + MOST_COLUMNS + " columns.");
      }
      starts = Arrays.copyOf(starts, Math.min(2 * cells, MOST_COLUMNS + 1));
      ends = Arrays.copyOf(ends, starts.length);
    }
    starts[cells] = start;
    ends[cells++] = end;
  }

  /** The cells up to the last that holds anything. */
  int filled() {
    int count = cells;
    while (count > 0 && starts[count - 1] == ends[count - 1]) {
      count--;
    }
    return count;
  }

  boolean startsWithHash() {
    return bytes[rowStart] == '#';
  }

  /** The row in hand. */
  Row row() {
    if (!ownLine && isRemark(rowStart)) {
      byte[] own = Arrays.copyOfRange(bytes, rowStart, ends[0]);
      Splitter alone = new Splitter(own, own.length, delimiter, line);
      alone.ownLine = true;
      alone.advance();
      return alone.row();
    }
    List<Cell> row = new ArrayList<>(cells);
    for (int j = 0; j < cells; j++) {
      row.add(new Cell(text(j), isQuoted(j) ? Cell.Origin.QUOTED : Cell.Origin.BARE));
    }
    return new Row(line, row);
  }

  boolean isQuoted(int cell) {
    return starts[cell] > 0 && bytes[starts[cell] - 1] == '"';
  }

  /** What is between a cell's quotes, or else between its delimiters. */
  String text(int cell) {
    int from = starts[cell];
    int to = ends[cell];
    boolean quoted = isQuoted(cell);
    if (!quoted && from < to && (delimiter != Delimiter.BLANKS || (ownLine && cell == 0))) {
      while (from > rowStart && bytes[from - 1] == ' ') {
        from--;
      }
      while (to < limit && bytes[to] == ' ') {
        to++;
      }
    }
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\ufffd') >= 0
        && !Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
      text = new String(bytes, from, to - from, Charset.forName(Decoding.FALLBACK));
      guessed = guessed == null ? text : guessed;
    }
    return quoted ? text.replace("\"\"", "\"") : text;
  }
}
