package org.aleator.data.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;

/**
 * A sheet of a workbook.
 *
 * @param name the workbook's file
 * @param rows the rows that hold anything, all of one width
 * @param skipped the rows to pass over
 */
record Sheet(
    String name, List<Row> rows, int skipped, List<Setting> settings, List<String> warnings)
    implements CellSource {
  private static final Pattern COVER_NAME =
      Pattern.compile(
          "(?i)read ?me|notes?|about|cover( ?(sheet|page))?|info(rmation)?|contents|title|instructions|metadata");

  /** The sheet that was asked for, or else the first visible one that holds anything. */
  static Sheet of(String file, Workbook book, ReadingOptions options) throws IOException {
    List<String> all = book.sheetNames();
    List<String> warnings = new ArrayList<>();
    String title = "";
    List<Row> rows = List.of();
    if (options.sheet().isPresent()) {
      title = named(options.sheet().get(), book);
      rows = book.rows(title);
    } else {
      for (Iterator<String> visible = book.visibleSheetNames().iterator();
          rows.isEmpty() && visible.hasNext(); ) {
        title = visible.next();
        rows = book.rows(title);
      }
      refuseCover(file, book, title, rows);
      if (all.size() > 1) {
        warnings.add(
            file
                + " has the sheets "
                + String.join(", ", all)
                + ". \""
                + title
                + "\" was read; --sheet picks another.");
      }
    }
    book.firstUncomputed(title)
        .ifPresent(
            line ->
                warnings.add(
                    file
                        + " has formulas with no saved value, the first on line "
                        + line
                        + ", which were read as missing. Open the workbook in a spreadsheet, and save it again."));
    return new Sheet(
        file,
        rows,
        options.skip().orElse(0),
        List.of(new Setting("sheet", title, "--sheet")),
        warnings);
  }

  /** Numbers count the visible sheets. A hidden one is reached by its name. */
  private static String named(String wanted, Workbook book) {
    List<String> visible = book.visibleSheetNames();
    return Stream.concat(
            book.sheetNames().stream().filter(wanted::equalsIgnoreCase),
            IntStream.range(0, visible.size())
                .filter(i -> wanted.equals(Integer.toString(i + 1)))
                .mapToObj(visible::get))
        .findFirst()
        .orElseThrow(() -> InputException.unknown("sheet", wanted, book.sheetNames()));
  }

  /** A first sheet of remarks is not what a command is after, when another has numbers. */
  private static void refuseCover(String file, Workbook book, String title, List<Row> rows)
      throws IOException {
    boolean cover =
        COVER_NAME.matcher(title).matches()
            || (!hasValues(rows) && (rows.size() <= 20 || rows.get(0).width() == 1));
    for (String other : cover ? book.visibleSheetNames() : List.<String>of()) {
      if (!other.equals(title) && hasValues(book.rows(other))) {
        throw new InputException(
            "The first sheet of "
                + file
                + ", \""
                + title
                + "\", looks like a cover, and \""
                + other
                + "\" like a table. Say which to read with --sheet: "
                + String.join(", ", book.sheetNames())
                + ".");
      }
    }
  }

  /** Whether numbers or dates fill some column in most of the rows under the first. */
  private static boolean hasValues(List<Row> rows) {
    List<Row> later = rows.stream().skip(1).limit(HEAD).toList();
    return !later.isEmpty()
        && IntStream.range(0, later.get(0).width())
            .anyMatch(
                j ->
                    2 * later.stream().filter(row -> row.cell(j).isValue()).count() > later.size());
  }

  @Override
  public List<Row> head() {
    List<Row> head = new ArrayList<>();
    long last = skipped;
    for (Row row : rows.stream().filter(row -> row.line() > skipped).limit(HEAD).toList()) {
      if (row.line() > last + 1) {
        head.add(emptyRow(row.line() - 1));
      }
      head.add(row);
      last = row.line();
    }
    return head;
  }

  private Row emptyRow(long line) {
    return new Row(line, Collections.nCopies(rows.get(0).width(), Cell.EMPTY));
  }

  @Override
  public Optional<Delimiter> delimiter() {
    return Optional.empty();
  }

  @Override
  public List<Chunk> body(Header header, boolean[] verbatim) {
    long line = header.firstLine();
    Chunk chunk = new Chunk(name, header, (int) (rows.get(rows.size() - 1).line() + 1 - line));
    for (Row row : rows) {
      for (; line <= row.line(); line++) {
        chunk.add(line == row.line() ? row : emptyRow(line));
      }
    }
    return List.of(chunk);
  }
}
