package org.aleator.data.tables;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.InputException;

/**
 * What separates the cells of text.
 *
 * @param mark the character; a space stands for any run of blanks, and a line feed for nothing
 */
record Delimiter(byte mark) {
  static final byte BLANKS = ' ';
  static final byte NONE = '\n';

  /** The surer signs come first, since a comma may be a decimal mark. */
  private static final byte[] CANDIDATES = {'\t', ';', '|', ','};

  /** The share of rows that a delimiter must cut alike, to be taken before a later candidate. */
  private static final double MOST = 0.7;

  /** As {@code --delimiter} names it. */
  static Delimiter named(String given) {
    if (given.equals("tab") || given.equals("\\t") || given.equals("space")) {
      return new Delimiter(given.equals("space") ? BLANKS : (byte) '\t');
    }
    if (given.equals("none")) {
      return new Delimiter(NONE);
    }
    if (given.length() != 1 || given.charAt(0) > 126 || given.equals("\"")) {
      throw new InputException(
          "--delimiter must be one character, tab, space or none, not \"" + given + "\".");
    }
    return new Delimiter((byte) given.charAt(0));
  }

  String name() {
    return switch (mark) {
      case '\t' -> "tab";
      case BLANKS -> "space";
      case NONE -> "none";
      default -> Character.toString(mark);
    };
  }

  /** The one that best cuts a file's head into a table, given the head as each would cut it. */
  static Delimiter settle(Function<Delimiter, List<Row>> head) {
    Cut best = null;
    for (byte mark : CANDIDATES) {
      Cut cut = Cut.of(new Delimiter(mark), head);
      if (cut.share > 0.3 && (best == null || cut.isBetterThan(best))) {
        best = cut;
      }
    }
    if (best != null && best.share == 1 && best.start() == 0) {
      return best.delimiter;
    }
    Delimiter none = new Delimiter(NONE);
    if (isOneColumnOfValues(Cut.of(none, head).rows)) {
      return none;
    }
    if (best == null || best.share <= MOST) {
      Cut blanks = Cut.of(new Delimiter(BLANKS), head);
      if (blanks.isTableOfWords(best == null)) {
        return blanks.delimiter;
      }
    }
    return best == null ? none : best.delimiter;
  }

  /** A name over numbers such as 1,5 or 1 234, which a candidate would cut in two. */
  private static boolean isOneColumnOfValues(List<Row> lines) {
    int named = (int) lines.stream().takeWhile(line -> !isValueOrMissing(line.cell(0))).count();
    if (named == 0 || named == lines.size()) {
      return false;
    }
    String name = lines.get(named - 1).opening();
    List<Row> rest = lines.subList(named, lines.size());
    return (name.matches("[^,;\t|]*") || lines.get(named - 1).cell(0).isQuoted())
        && rest.stream().allMatch(line -> isValueOrMissing(line.cell(0)))
        && !(name.contains(" ") && rest.stream().allMatch(line -> line.opening().contains(" ")));
  }

  private static boolean isValueOrMissing(Cell cell) {
    return cell.isValue() || Missing.isMissing(cell.text(), true);
  }

  /**
   * The head as one candidate cuts it.
   *
   * @param share the share of the later rows that have the usual width, if that is 2 or more
   */
  private record Cut(Delimiter delimiter, List<Row> rows, int width, double share) {
    static Cut of(Delimiter delimiter, Function<Delimiter, List<Row>> head) {
      List<Row> rows =
          head.apply(delimiter).stream()
              .filter(row -> row.filled() > 0 && !row.startsAsRemark())
              .toList();
      int width = ColumnProfile.usualWidth(rows);
      List<Row> later = rows.subList(rows.size() / 4, rows.size());
      long alike = later.stream().filter(row -> row.width() == width).count();
      return new Cut(delimiter, rows, width, width < 2 ? 0 : alike / (double) later.size());
    }

    /** Of two that cut the rows alike, the one that cuts the header too is the delimiter. */
    boolean isBetterThan(Cut earlier) {
      if (share <= MOST || earlier.share <= MOST) {
        return share > earlier.share;
      }
      return start() != earlier.start() ? start() < earlier.start() : values() > earlier.values();
    }

    /** Where the first run of rows of the usual width begins. R's header is one cell short. */
    int start() {
      int first = 0;
      while (first + 1 < rows.size()
          && !(rows.get(first).width() >= Math.max(2, width - 1)
              && rows.get(first).width() <= width + 1
              && rows.get(first + 1).width() == width)) {
        first++;
      }
      return first;
    }

    private long values() {
      return rows.get(rows.size() - 1).cells().stream().limit(100).filter(Cell::isValue).count();
    }

    /** Blanks are in most text, so they count only where they set values apart under names. */
    boolean isTableOfWords(boolean unrivalled) {
      if (share <= MOST && !hasRowNames()) {
        return false;
      }
      List<Row> later = rows.subList(Math.min(rows.size() - 1, 1 + rows.size() / 4), rows.size());
      if (later.stream()
          .allMatch(row -> row.cells().stream().allMatch(Delimiter::isValueOrMissing))) {
        return true;
      }
      if (!unrivalled
          || later.stream().noneMatch(row -> row.cells().stream().anyMatch(Cell::isValue))) {
        return false;
      }
      Row full = rows.stream().filter(row -> row.width() == width).findFirst().orElseThrow();
      return rows.get(0).width() == width
          || full.cells().stream().noneMatch(Cell::isValue)
          || full.cell(0).isQuoted()
          || hasRowNames()
          || (width > 2 && full.cells().stream().skip(1).allMatch(Delimiter::isValueOrMissing));
    }

    /**
     * R's write.table numbers the rows or quotes their names, and leaves that column out of the
     * header.
     */
    private boolean hasRowNames() {
      return rows.size() > 1
          && rows.get(0).width() == width - 1
          && IntStream.range(1, rows.size())
              .allMatch(
                  i ->
                      rows.get(i).width() == width
                          && (rows.get(i).cell(0).number('.') == i
                              || rows.get(i).cell(0).isQuoted()));
    }
  }
}
