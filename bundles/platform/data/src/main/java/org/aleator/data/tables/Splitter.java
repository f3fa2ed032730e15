package org.aleator.data.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.aleator.api.InputException;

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

  private final int limit;
  private final byte delimiter;
  private long nextLine;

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
    int at = next;
    if (at >= limit) {
      return false;
    }
    boolean remark = isRemark(at);
    while (true) {
      at = skipBlanks(at);
      if (delimiter != FileLayout.BLANKS || !endsRow(at) || cells == 0) {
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

  /** A line that starts with "# " is one cell, whatever it holds. */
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
    byte first = whole ? FileLayout.NONE : delimiter;
    byte second = first == FileLayout.BLANKS ? (byte) '\t' : first;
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

  /**
   * Whether the row is a comment, in a table of this width. A cell such as #N/A or #12 does not
   * make it one.
   */
  boolean isComment(int width) {
    return bytes[rowStart] == '#'
        && (isRemark(rowStart)
            || (cells != width && !Missing.isMissing(text(0, guess -> {}), true)));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /**
   * A cell's text, without blanks of any sort at its ends, and with accents composed so that like
   * labels are equal.
   */
  String text(int cell, Consumer<String> guessed) {
    String text = Decoding.text(bytes, starts[cell], ends[cell], guessed);
    text = starts[cell] > 0 && bytes[starts[cell] - 1] == '"' ? text.replace("\"\"", "\"") : text;
    return isAscii(text)
        ? text.strip()
        : Normalizer.normalize(text, Normalizer.Form.NFC)
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "")
            .replace("\ufeff", "")
            .strip();
  }
}
