package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aleator.api.InputException;

/** Settles the {@link Header} from a file's head. */
final class HeaderSearch {
  private static final String SAY = "Say which with --header true or --header false.";

  private final CellSource source;
  private final ReadingOptions options;
  private final List<Row> head;

  /** The head without its empty rows and comments. */
  private final List<Row> rows;

  private final ColumnProfile profile;
  private final List<String> warnings = new ArrayList<>();

  HeaderSearch(CellSource source, ReadingOptions options) {
    this.source = source;
    this.options = options;
    this.head = options.takesPart() ? firstTable(source.head()) : source.head();
    List<Row> plain =
        head.stream().filter(row -> row.filled() > 0 && !row.startsAsRemark()).toList();
    if (plain.isEmpty()) {
      throw new InputException(source.name() + " is empty.");
    }
    this.profile = ColumnProfile.of(plain, options.na());
    this.rows = plain.stream().filter(row -> !profile.isComment(row)).toList();
  }

  /** The rows up to the end of the first block that is more than a title. */
  static List<Row> firstTable(List<Row> head) {
    int least = head.stream().anyMatch(row -> row.filled() > 1) ? 2 : 1;
    int run = 0;
    boolean values = false;
    for (int i = 0; i < head.size(); i++) {
      Row row = head.get(i);
      if (row.filled() == 0 && run >= (values ? 2 : 3)) {
        return head.subList(0, i);
      }
      if (row.filled() == 0) {
        run = 0;
        values = false;
      } else if (row.filled() >= least && !row.startsAsRemark()) {
        values |= run++ > 0 && row.cells().stream().anyMatch(Cell::isValue);
      }
    }
    return head;
  }

  Header settle() {
    int firstData = (int) rows.stream().takeWhile(row -> !isData(row)).count();
    Row opening = rows.stream().filter(row -> !isTitle(row)).findFirst().orElse(rows.get(0));
    if (options.header().equals(Optional.of(false))) {
      return numbered(options.skip().isPresent() ? rows.get(0) : opening);
    }
    if (options.skip().isPresent() && (firstData > 0 || options.header().isPresent())) {
      return named(rows.get(0));
    }
    boolean formatted =
        opening.cells().stream().allMatch(cell -> cell.origin() == Cell.Origin.FORMATTED_TEXT);
    if (formatted || (isMarkedAsText(opening) && !isBeforeWords(opening))) {
      return named(opening);
    }
    Optional<Row> words = wordsAbove(firstData);
    if (words.isPresent()) {
      requireUnlikeData(words.get());
      return named(words.get());
    }
    if (firstData == rows.size()) {
      return named(opening);
    }
    Row first = rows.get(firstData);
    Optional<Row> remark = remarkedNames(first);
    if (remark.isPresent()) {
      return named(remark.get());
    }
    if (options.header().isPresent()) {
      return named(first);
    }
    if (firstData + 1 < rows.size() && labelsColumns(first)) {
      if (!isMarkedAsText(first)) {
        warnings.add(
            at(first)
                + " was taken as the header, though it holds numbers or dates. If it is data, add --header false.");
      }
      return named(first);
    }
    if (firstData > 0 && isSparseHeader(rows.get(firstData - 1))) {
      return named(rows.get(firstData - 1));
    }
    warnings.add(
        source.name()
            + " seems to have no header, so line "
            + first.line()
            + " is data and the columns are V1"
            + (profile.width() > 1 ? " to V" + profile.width() : "")
            + ". "
            + SAY);
    return numbered(first);
  }

  /** A title fills one cell, or at most half of them, and is not a row with gaps in it. */
  private boolean isTitle(Row row) {
    if (profile.used() < 2) {
      return false;
    }
    if (row.width() < profile.width() - 1 && row.filled() < profile.used()) {
      return true;
    }
    boolean rowNamesOverOne = profile.width() == 2 && row.cell(0).isEmpty();
    boolean rowNamesLeftOut = profile.width() == 2 && row.width() == 1 && hasRowNames(row);
    return row.filled() == 1
        ? !rowNamesOverOne && !rowNamesLeftOut && !isLoneValue(row)
        : 2 * row.filled() <= profile.used() && !isValuesOnly(row);
  }

  private boolean isLoneValue(Row row) {
    return row.width() == profile.width()
        && profile.values(row) == 1
        && (profile.width() == 2 || !isBeforeWords(row));
  }

  private boolean isValuesOnly(Row row) {
    return profile.values(row) > 0 && profile.strays(row) == 0 && !isBeforeWords(row);
  }

  /** Whether a row of names follows, which shows that a value such as a date is part of a title. */
  private boolean isBeforeWords(Row row) {
    return rows.stream()
        .filter(later -> later.line() > row.line() && 2 * later.filled() > profile.used())
        .findFirst()
        .filter(full -> profile.strays(full) > profile.values(full) || labelsColumns(full))
        .isPresent();
  }

  /** A row of data has no word in the columns of values. A name such as "missing" is a word. */
  private boolean isData(Row row) {
    return profile.strays(row) == 0
        && (profile.values(row) > 0
            || profile.valueColumns().mapToObj(row::cell).anyMatch(this::standsForValue))
        && !isTitle(row);
  }

  private boolean standsForValue(Cell cell) {
    return !cell.isEmpty()
        && !cell.isNeedlesslyQuoted()
        && cell.origin() != Cell.Origin.FORMATTED_TEXT
        && (!Missing.isDoubtful(cell.text())
            || !isName(cell)
            || options.na().contains(cell.text()));
  }

  /**
   * Of the rows above the data, the first that is no title. A later one takes its place if it is
   * set apart by a gap or is much fuller, unless it holds values.
   */
  private Optional<Row> wordsAbove(int firstData) {
    Row header = null;
    for (Row row : rows.subList(0, firstData)) {
      if (isTitle(row)) {
        continue;
      }
      if (header == null) {
        header = row;
      } else if (firstData < rows.size() && (profile.values(row) == 0 || labelsColumns(row))) {
        boolean fitsBetter =
            header.width() > profile.width()
                && row.width() == profile.width()
                && header.filled() > profile.width();
        header =
            followsGap(row) || 2 * header.filled() <= row.filled() || fitsBetter ? row : header;
      }
    }
    boolean overYears =
        header != null
            && firstData + 1 < rows.size()
            && header.filled() < rows.get(firstData).filled()
            && followsGap(rows.get(firstData))
            && labelsColumns(rows.get(firstData));
    return overYears ? Optional.empty() : Optional.ofNullable(header);
  }

  private boolean followsGap(Row row) {
    return before(row).map(above -> above.filled() == 0).orElse(false);
  }

  private Optional<Row> before(Row row) {
    return head.stream().filter(other -> other.line() < row.line()).reduce((a, b) -> b);
  }

  /** Few names, right above the data. */
  private boolean isSparseHeader(Row row) {
    return (row.filled() > 1 || (profile.width() == 2 && row.width() == 2))
        && row.width() >= profile.width() - 1
        && head.stream()
            .filter(other -> other.line() > row.line())
            .findFirst()
            .filter(next -> next.filled() > 0)
            .isPresent();
  }

  /** A first row such as 1,&lt;0.5,3 may be data with a stray word in it. */
  private void requireUnlikeData(Row row) {
    if (options.header().isPresent()
        || profile.values(row) < Math.max(1, profile.strays(row))
        || labelsColumns(row)
        || hasOnlyMarkedValues(row)) {
      return;
    }
    int[] columns = profile.valueColumns().filter(j -> !row.cell(j).isEmpty()).toArray();
    int[] numbered = Arrays.stream(columns).dropWhile(j -> isName(row.cell(j))).toArray();
    boolean namesThenScale =
        Arrays.stream(numbered).allMatch(j -> row.cell(j).isValue()) && isMonotone(row, numbered);
    if (!namesThenScale && Arrays.stream(columns).filter(j -> isName(row.cell(j))).count() < 2) {
      throw new InputException(
          at(row)
              + " has both numbers and words where the later lines have numbers, so it may be the header or data. "
              + SAY);
    }
  }

  private static boolean isName(Cell cell) {
    return !cell.isEmpty() && !cell.isValue() && Character.isLetter(cell.text().charAt(0));
  }

  /**
   * Whether a row's values are unlike those under them, as years and dates over measurements are.
   */
  private boolean labelsColumns(Row row) {
    int[] columns = profile.valueColumns().filter(j -> row.cell(j).isValue()).toArray();
    if (columns.length == 0) {
      return false;
    }
    if (isMarkedAsText(row) || standsOut(row, columns, cell -> Dates.isDate(cell.text()))) {
      return true;
    }
    boolean hasNames = row.cells().stream().anyMatch(HeaderSearch::isName);
    boolean hasCorner =
        row.cell(0).isEmpty()
            && rows.stream()
                .allMatch(other -> other.line() <= row.line() || !other.cell(0).isEmpty());
    boolean counts =
        IntStream.range(0, columns.length)
            .allMatch(k -> row.cell(columns[k]).text().equals(Integer.toString(k)));
    return (hasCorner && counts)
        || ((hasNames || hasCorner || columns.length > 2)
            && isMonotone(row, columns)
            && standsOut(row, columns, HeaderSearch::isYear));
  }

  /** Whether its values are in quotes, or typed as text, over values that are not. */
  private boolean isMarkedAsText(Row row) {
    return hasOnlyMarkedValues(row)
        && profile
            .valueColumns()
            .filter(j -> isMarked(row.cell(j)))
            .anyMatch(
                j ->
                    rows.size() == 1
                        || profile.samples().get(j).stream().noneMatch(HeaderSearch::isMarked));
  }

  private boolean hasOnlyMarkedValues(Row row) {
    return profile
            .valueColumns()
            .mapToObj(row::cell)
            .filter(Cell::isValue)
            .allMatch(HeaderSearch::isMarked)
        && rows.stream()
            .flatMap(other -> other.cells().stream())
            .anyMatch(cell -> !cell.isEmpty() && (!cell.isQuoted() || cell.raw().startsWith("'")));
  }

  private static boolean isMarked(Cell cell) {
    return !cell.isEmpty()
        && (cell.isTypedText() || (cell.isNeedlesslyQuoted() && !cell.raw().startsWith("'")));
  }

  /** Whether all of the row's values have a trait that most of those under them lack. */
  private boolean standsOut(Row row, int[] columns, Predicate<Cell> trait) {
    if (!Arrays.stream(columns).allMatch(j -> trait.test(row.cell(j)))) {
      return false;
    }
    List<Cell> under =
        Arrays.stream(columns).boxed().flatMap(j -> profile.samples().get(j).stream()).toList();
    return 2 * under.stream().filter(trait).count() < under.size()
        && (columns.length > 1 || under.stream().noneMatch(HeaderSearch::isNearYear));
  }

  private static boolean isYear(Cell cell) {
    return cell.text().matches("(1[89]|2[01])\\d\\d");
  }

  private static boolean isNearYear(Cell cell) {
    return cell.text().matches("\\d{3,4}");
  }

  private static boolean isMonotone(Row row, int[] columns) {
    double[] values = Arrays.stream(columns).mapToDouble(j -> row.cell(j).roughNumber()).toArray();
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1])
        || IntStream.range(1, values.length).allMatch(k -> values[k] < values[k - 1]);
  }

  /** NumPy writes the header as a comment. A name such as "# of beds" is not one. */
  private Optional<Row> remarkedNames(Row first) {
    return before(first)
        .filter(Row::startsAsRemark)
        .map(
            row -> {
              List<Cell> cells = new ArrayList<>(row.cells());
              String name = cells.get(0).text().replaceFirst("^#+\\s*(?!\\s|of )", "");
              cells.set(0, new Cell(name, Cell.Origin.BARE));
              boolean apart = name.isEmpty() && cells.size() > profile.width();
              return new Row(row.line(), cells.subList(apart ? 1 : 0, cells.size()));
            })
        .filter(row -> row.width() == profile.width() && profile.values(row) == 0)
        .filter(row -> row.width() > 1 || row.opening().startsWith("#"));
  }

  /** R leaves the column of row names out of the header. */
  private boolean hasRowNames(Row header) {
    byte mark = source.delimiter().map(Delimiter::mark).orElse(Delimiter.NONE);
    List<Row> under =
        rows.stream()
            .filter(row -> row.line() > header.line() && row.width() == profile.width())
            .toList();
    return header.width() == profile.width() - 1
        && (mark == Delimiter.BLANKS || mark == '\t' || header.cell(0).isQuoted())
        && under.stream().anyMatch(row -> !row.cell(profile.width() - 1).isEmpty())
        && (header.width() > 1
            || under.get(0).cell(0).text().equals("1")
            || (under.get(0).cell(0).isQuoted() && profile.values(under.get(0)) > 0));
  }

  private Header named(Row row) {
    List<Cell> names = new ArrayList<>(row.cells());
    if (hasRowNames(row)) {
      names.add(0, Cell.EMPTY);
    }
    Optional<Row> units =
        rows.stream()
            .filter(
                next -> next.line() == row.line() + 1 && UnitsRow.is(next, row, profile, options))
            .findFirst();
    units.ifPresent(
        found ->
            warnings.add(
                at(found)
                    + " gives the columns' units, and was left out. To keep it as a row, name its units by --na or its columns by --text."));
    return new Header(
        names, row.line(), units.orElse(row).line() + 1, above(row), profile, warnings);
  }

  private Header numbered(Row first) {
    List<Cell> names = Collections.nCopies(profile.width(), Cell.EMPTY);
    return new Header(names, 0, first.line(), above(first), profile, warnings);
  }

  private List<Row> above(Row start) {
    List<Row> above = rows.stream().filter(row -> row.line() < start.line()).toList();
    long likeData =
        above.stream()
            .filter(row -> row.filled() > 2 && row.cells().stream().anyMatch(Cell::isValue))
            .count();
    if (likeData > 1) {
      throw new InputException(
          source.name()
              + " seems to hold one table from line "
              + above.get(0).line()
              + " and another from line "
              + start.line()
              + ". Add --first-table for the first, or --skip "
              + (start.line() - 1)
              + " for the second.");
    }
    if (!above.isEmpty()) {
      warnings.add(
          source.name()
              + " has titles above the table, which were left out: "
              + Wording.lines(above.stream().map(Row::line).toList())
              + ". --skip says how many lines come before the table.");
    }
    return above;
  }

  private String at(Row row) {
    return source.name() + " line " + row.line();
  }
}
