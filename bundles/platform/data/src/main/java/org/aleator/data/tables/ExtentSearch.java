package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;

/** Settles the {@link Extent} of a table, and refuses lines that are neither rows nor notes. */
final class ExtentSearch {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|totale|totaal):?");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?i)[*\u00a9\u2020]|\\(\\d+ rows?|(sources?|notes?|footnotes?|quelle|fuente|fonte|data|exported|generated"
              + "|created|printed|downloaded|(last )?updated)\\b.*:");

  private final String file;
  private final Header header;
  private final ColumnProfile profile;
  private final RawTable body;
  private final ReadingOptions options;
  private final BitSet empty = new BitSet();
  private final Set<Long> gaps = new HashSet<>();
  private final List<Setting> settings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The table ends before this line, so far as is known. */
  private long endLine = Long.MAX_VALUE;

  ExtentSearch(String file, Header header, RawTable body, ReadingOptions options) {
    this.file = file;
    this.header = header;
    this.profile = header.profile();
    this.body = body;
    this.options = options;
    for (OddLine odd : body.oddLines()) {
      if (odd.isGap()) {
        gaps.add(odd.line());
      }
      if (odd.kind() == OddLine.Kind.EMPTY) {
        empty.set(body.rowsAbove(odd.line()));
      }
    }
  }

  Extent settle() {
    endAsAsked();
    boolean counted = options.rows().isPresent() && end() == options.rows().get();
    if (!counted) {
      endBeforeNotes();
    }
    refuseOddLines();
    int end = end();
    if (!options.emptyRows().equals(Optional.of(ReadingOptions.EmptyRows.KEEP))) {
      end = empty.previousClearBit(end - 1) + 1;
      if (end < end() && header.width() > 1 && endLine == Long.MAX_VALUE) {
        leaveOut(
            "empty rows at the end", linesOf(IntStream.range(end, end())), "--empty-rows keep");
      }
    }
    if (!counted && hasTotals(end)) {
      leaveOut("a row of totals", linesOf(IntStream.of(end - 1)), "--rows " + end);
      end = empty.previousClearBit(end - 2) + 1;
    }
    BitSet spacers = spacers(end);
    noteComments();
    return new Extent(end, spacers, settings, warnings);
  }

  private int end() {
    return body.rowsAbove(endLine);
  }

  private Stream<OddLine> oddLines() {
    return body.oddLines().stream().takeWhile(odd -> odd.line() < endLine);
  }

  /** The gaps under the first row that holds anything. */
  private LongStream innerGaps() {
    int first = empty.nextClearBit(0);
    return oddLines()
        .filter(odd -> odd.isGap() && first < body.rowCount() && odd.line() > body.lines()[first])
        .mapToLong(OddLine::line);
  }

  private void endAsAsked() {
    if (options.firstTable()) {
      endLine = innerGaps().findFirst().orElse(endLine);
    }
    if (options.rows().isPresent() && options.rows().get() <= end()) {
      endLine = body.lines()[options.rows().get() - 1] + 1L;
    }
  }

  /**
   * Notes are the last lines, if they hold only words and something shows that they are no rows.
   */
  private void endBeforeNotes() {
    int data = end();
    while (data > 0
        && profile.used() > 1
        && (empty.get(data - 1) || mayBeNote(body.row(data - 1)))) {
      data--;
    }
    long lastData = data == 0 ? header.line() : body.lines()[data - 1];
    List<Row> tail =
        Stream.concat(
                IntStream.range(data, end()).filter(row -> !empty.get(row)).mapToObj(body::row),
                oddLines()
                    .filter(odd -> odd.kind() == OddLine.Kind.MISFIT && odd.line() > lastData)
                    .map(OddLine::row))
            .sorted(Comparator.comparingLong(Row::line))
            .toList();
    List<Row> notes = tail.stream().dropWhile(row -> !opensNotes(row)).toList();
    if (data > 0
        && !notes.isEmpty()
        && notes.stream().allMatch(row -> row.filled() == 1 || hasOnlyWords(row))) {
      endLine = notes.get(0).line();
      leaveOut("notes under the table", notes.stream().map(Row::line).toList(), "--rows N");
    }
  }

  private boolean mayBeNote(Row row) {
    return (row.filled() == 1
            || (NOTE.matcher(row.opening()).lookingAt() && profile.strays(row) > 0))
        && hasOnlyWords(row);
  }

  private boolean hasOnlyWords(Row row) {
    return row.cells().stream()
        .allMatch(
            cell ->
                cell.isEmpty()
                    || !(cell.isValue()
                        || profile.isMissing(cell)
                        || cell.origin() == Cell.Origin.FORMATTED_TEXT));
  }

  private boolean opensNotes(Row row) {
    boolean lone = row.filled() == 1 && hasOnlyWords(row);
    return NOTE.matcher(row.opening()).lookingAt()
        || (gaps.contains(row.line() - 1) && hasOnlyWords(row))
        || (lone && row.width() < header.leastWidth())
        || (lone && profile.holdsValues(0) && !row.cell(0).isEmpty());
  }

  private void refuseOddLines() {
    OptionalLong second = innerGaps().filter(this::isBeforeHeader).findFirst();
    Optional<OddLine> fault =
        oddLines()
            .filter(
                odd -> odd.kind() == OddLine.Kind.MISFIT || odd.kind() == OddLine.Kind.OPEN_QUOTE)
            .findFirst();
    if (fault.isPresent() && fault.get().line() < second.orElse(Long.MAX_VALUE)) {
      throw new InputException(file + " line " + fault.get().line() + describe(fault.get()));
    }
    if (second.isPresent()) {
      throw new InputException(
          file
              + " seems to hold a second table after line "
              + second.getAsLong()
              + ". Add --first-table for the first, or --skip "
              + second.getAsLong()
              + " for the second.");
    }
  }

  private String describe(OddLine odd) {
    if (odd.kind() == OddLine.Kind.OPEN_QUOTE) {
      return " has a quote that is never closed.";
    }
    int cells = odd.row().width();
    return " has "
        + cells
        + (cells == 1 ? " cell" : " cells")
        + ", and the table has "
        + header.width()
        + " columns. Mend the line; or, if the table was misjudged, give --delimiter, --skip, --rows or --first-table.";
  }

  /** Whether a gap is followed, after any title, by names over the columns of values. */
  private boolean isBeforeHeader(long gap) {
    int next = body.rowsAbove(gap + 1);
    if (gaps.contains(gap + 1) || profile.used() < 2) {
      return false;
    }
    for (int row = next; row < Math.min(next + 3, end() - 1); row++) {
      Row cells = body.row(row);
      if (cells.filled() > 1) {
        return profile.strays(cells) > 0 && profile.values(cells) == 0;
      }
    }
    return false;
  }

  /** A last row that is called a total, and in some column is the sum of those above it. */
  private boolean hasTotals(int end) {
    if (end < 3 || header.width() < 2) {
      return false;
    }
    Row last = body.row(end - 1);
    Cell label =
        last.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(Cell.EMPTY);
    boolean meantAsText =
        label.origin() == Cell.Origin.FORMATTED_TEXT || (label.isQuoted() && header.hasBareName());
    if (meantAsText || !TOTAL.matcher(label.text()).matches()) {
      return false;
    }
    if (body.columns().stream()
        .anyMatch(column -> isSum(column, end, '.') || isSum(column, end, ','))) {
      return true;
    }
    warnings.add(
        file
            + " line "
            + last.line()
            + " is labelled "
            + Wording.quoted(label.text())
            + " but is not the sum of the rows above, so it was kept. To leave it out, add --rows "
            + (end - 1)
            + ".");
    return false;
  }

  private static boolean isSum(RawColumn column, int end, char mark) {
    double total = column.number(end - 1, mark);
    if (Double.isNaN(total)) {
      return false;
    }
    double[] parts =
        IntStream.range(0, end - 1)
            .mapToDouble(row -> column.number(row, mark))
            .filter(x -> !Double.isNaN(x))
            .toArray();
    // The parts are often rounded after the total was taken.
    return parts.length > 0
        && Math.abs(total - Arrays.stream(parts).sum())
            <= 0.02 * Arrays.stream(parts).map(Math::abs).sum();
  }

  /**
   * An empty row among measurements is a time step or a case with nothing observed. Where every
   * other row has a label, a date or a serial number, it is only a spacer.
   */
  private BitSet spacers(int end) {
    BitSet inner = empty.get(0, end);
    if (inner.isEmpty()) {
      return inner;
    }
    List<Long> lines = linesOf(inner.stream());
    boolean keep =
        options
            .emptyRows()
            .map(ReadingOptions.EmptyRows.KEEP::equals)
            .orElseGet(
                () ->
                    header.width() == 1
                        || body.columns().stream()
                            .noneMatch(column -> identifiesRows(column, end)));
    if (!keep) {
      leaveOut("empty rows", lines, "--empty-rows keep");
      return inner;
    }
    settings.add(
        new Setting("empty rows", "missing values: " + Wording.lines(lines), "--empty-rows drop"));
    if (options.emptyRows().isEmpty() && header.width() > 1) {
      warnings.add(
          file
              + " has empty rows, which were kept as missing values: "
              + Wording.lines(lines)
              + ". To leave them out, add --empty-rows drop.");
    }
    return new BitSet();
  }

  private boolean identifiesRows(RawColumn column, int end) {
    int[] rows = IntStream.range(0, end).filter(row -> !empty.get(row)).toArray();
    if (rows.length < 2
        || Arrays.stream(rows)
            .mapToObj(column::written)
            .anyMatch(cell -> cell != null && profile.isMissing(cell))) {
      return false;
    }
    return Double.isNaN(column.cell(rows[0]).roughNumber())
        || (rows.length > 2
            && IntStream.range(1, rows.length)
                .allMatch(k -> column.number(rows[k], '.') - column.number(rows[k - 1], '.') == 1));
  }

  /** Comments above the first row, where Stan writes its own, belong with the header. */
  private void noteComments() {
    List<Long> lines =
        oddLines()
            .filter(odd -> odd.kind() == OddLine.Kind.COMMENT && body.rowsAbove(odd.line()) > 0)
            .map(OddLine::line)
            .toList();
    if (!lines.isEmpty()) {
      settings.add(
          new Setting("comments", "left out: " + Wording.lines(lines), "quotes round the cell"));
      warnings.add(
          file
              + " has comments among its rows, which were left out: "
              + Wording.lines(lines)
              + ". If one is a row, put its first cell in quotes.");
    }
  }

  private List<Long> linesOf(IntStream rows) {
    return rows.mapToObj(row -> (long) body.lines()[row]).toList();
  }

  private void leaveOut(String what, List<Long> lines, String option) {
    settings.add(new Setting(what, "left out: " + Wording.lines(lines), option));
    if (!option.startsWith("--empty-rows") || options.emptyRows().isEmpty()) {
      warnings.add(
          "Left out "
              + Wording.lines(lines)
              + " of "
              + file
              + ", as "
              + what
              + ". To read such lines as rows, add "
              + option
              + ".");
    }
  }
}
