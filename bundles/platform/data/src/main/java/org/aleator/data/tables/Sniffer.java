package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/** Works out a text file's {@link FileLayout} from its first rows. */
final class Sniffer {
  private static final int MOST_ROWS = 200;

  /** The surer signs come first: a comma may be a decimal mark, and a space may be anything. */
  private static final byte[] CANDIDATES = {'\t', ';', '|', ',', FileLayout.BLANKS};

  private final String file;
  private final byte[] sample;
  private final boolean whole;
  private final TableReader options;
  private final Run run;

  private record Row(List<String> cells, int start, int next, long line, boolean remark) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  Sniffer(String file, byte[] sample, boolean whole, TableReader options, Run run) {
    this.file = file;
    this.sample = sample;
    this.whole = whole;
    this.options = options;
    this.run = run;
  }

  FileLayout layout(Optional<Byte> given) {
    Matcher hint =
        Pattern.compile("\"?sep=(.)\"?[\r\n]")
            .matcher(new String(sample, 0, Math.min(sample.length, 10), UTF_8));
    boolean hinted = hint.lookingAt();
    byte delimiter = given.orElseGet(() -> hinted ? FileLayout.delimiter(hint.group(1)) : guess());
    List<Row> all = rows(delimiter, Math.max(hinted ? 1 : 0, options.skip().orElse(0)), text -> {});
    List<Row> rows = all.stream().filter(row -> !row.remark && row.filled() > 0).toList();
    if (rows.isEmpty()) {
      throw new InputException(file + " is empty.");
    }
    int width = usualWidth(rows);
    boolean[] numeric = numericColumns(rows, width);
    int firstData =
        IntStream.range(0, rows.size())
            .filter(i -> isData(rows.get(i), numeric))
            .findFirst()
            .orElse(rows.size());
    Optional<Row> header =
        options.header().equals(Optional.of(false))
            ? Optional.empty()
            : options.skip().isPresent() && (firstData > 0 || options.header().isPresent())
                ? Optional.of(rows.get(0))
                : header(
                    rows.subList(
                        0,
                        options.header().isPresent()
                            ? Math.min(rows.size(), Math.max(1, firstData))
                            : firstData),
                    all,
                    width,
                    firstData < rows.size());
    Row first =
        header
            .map(
                row ->
                    all.stream()
                        .filter(other -> other.start >= row.next)
                        .findFirst()
                        .orElse(
                            new Row(
                                List.of(),
                                Math.min(sample.length, row.next),
                                0,
                                row.line + 1,
                                false)))
            .orElse(
                options.header().isPresent() || firstData == rows.size()
                    ? rows.get(0)
                    : rows.get(firstData));
    List<String> names =
        header
            .map(row -> names(row, delimiter, width))
            .or(() -> namesInRemark(all, first, delimiter, width))
            .orElseGet(() -> numbered(width, first));
    return new FileLayout(
        delimiter, names, wordy(rows, first, names, delimiter), first.start, first.line);
  }

  private List<Row> rows(byte delimiter, int skipped, Consumer<String> guessed) {
    Splitter splitter = new Splitter(sample, sample.length, delimiter, 1);
    List<Row> rows = new ArrayList<>();
    for (int taken = 0;
        taken < MOST_ROWS
            && splitter.advance()
            && (whole || !splitter.cutShort || rows.isEmpty()); ) {
      if (splitter.line > skipped) {
        List<String> cells =
            IntStream.range(0, splitter.cells).mapToObj(j -> splitter.text(j, guessed)).toList();
        boolean remark =
            splitter.isComment(
                rows.isEmpty()
                    ? cells.get(0).length() == 1 ? cells.size() : 0
                    : rows.get(rows.size() - 1).cells.size());
        rows.add(new Row(cells, splitter.rowStart, splitter.next, splitter.line, remark));
        taken += remark || splitter.filled() == 0 ? 0 : 1;
      }
    }
    return rows;
  }

  /**
   * The first candidate that cuts nearly all the later rows alike; else the one that cuts the most.
   */
  private byte guess() {
    int skipped = options.skip().orElse(0);
    List<String> lines =
        rows(FileLayout.NONE, skipped, text -> {}).stream()
            .filter(row -> !row.remark && row.filled() > 0)
            .map(row -> row.cells.get(0))
            .toList();
    int named = (int) lines.stream().takeWhile(line -> !isValue(line)).count();
    if (named > 0
        && named < lines.size()
        && lines.get(named - 1).matches("[^,;\t|]*")
        && lines.stream().skip(named).allMatch(this::isValue)
        && !(lines.get(named - 1).contains(" ")
            && lines.stream().skip(named).allMatch(line -> line.contains(" ")))) {
      return FileLayout.NONE;
    }
    byte best = FileLayout.NONE;
    double bestShare = 0.3;
    for (byte candidate : CANDIDATES) {
      List<Row> rows =
          rows(candidate, skipped, text -> {}).stream()
              .filter(row -> !row.remark && row.filled() > 0)
              .toList();
      int width = rows.isEmpty() ? 0 : usualWidth(rows);
      List<Row> later = rows.subList(rows.size() / 4, rows.size());
      double share =
          width < 2
              ? 0
              : later.stream().filter(row -> row.cells.size() == width).count()
                  / (double) later.size();
      boolean plausible =
          candidate != FileLayout.BLANKS
              || ((best == FileLayout.NONE
                      || later.stream().allMatch(row -> row.cells.stream().allMatch(this::isValue)))
                  && share > 0.7
                  && later.stream().anyMatch(row -> row.cells.stream().anyMatch(this::isValue)));
      if (plausible && share > bestShare) {
        best = candidate;
        bestShare = share > 0.7 ? 1 : share;
      }
    }
    return best;
  }

  /** The commonest number of cells; of equals, the later row's. */
  private static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows) {
      int count = counts.merge(row.cells.size(), 1, Integer::sum);
      usual =
          count > counts.getOrDefault(usual, 0)
                  || (count == counts.getOrDefault(usual, 0) && row.cells.size() > 1)
              ? row.cells.size()
              : usual;
    }
    return usual;
  }

  private boolean isValue(String cell) {
    return isNumberOrDate(cell) || Missing.isMissing(cell, true) || options.na().contains(cell);
  }

  private static boolean isNumberOrDate(String cell) {
    return !Double.isNaN(Numbers.parse(cell))
        || !Double.isNaN(FormattedNumbers.parse(cell, '.'))
        || !Double.isNaN(FormattedNumbers.parse(cell, ','))
        || Dates.isDate(cell);
  }

  private boolean[] numericColumns(List<Row> rows, int width) {
    List<Row> later =
        rows.subList(rows.size() / 2, rows.size()).stream()
            .filter(row -> row.cells.size() == width)
            .limit(Math.max(3, 2000 / width))
            .toList();
    boolean[] numeric = new boolean[width];
    for (int j = 0; j < width; j++) {
      int column = j;
      numeric[j] =
          later.stream().anyMatch(row -> isNumberOrDate(row.cells.get(column)))
              && 2 * later.stream().filter(row -> isValue(row.cells.get(column))).count()
                  >= later.size();
    }
    return numeric;
  }

  /** A row of data has values, and no word, in the columns of numbers. */
  private boolean isData(Row row, boolean[] numeric) {
    List<String> cells =
        IntStream.range(0, Math.min(numeric.length, row.cells.size()))
            .filter(j -> numeric[j])
            .mapToObj(row.cells::get)
            .toList();
    boolean title =
        row.filled() == 1 && numeric.length > 1 && (numeric.length > 2 || row.cells.size() == 1);
    return !title
        && cells.stream().anyMatch(cell -> !cell.isEmpty())
        && cells.stream().allMatch(this::isValue);
  }

  /**
   * Of the rows above the data, the first full one since the last gap. Those before it are titles.
   */
  private static Optional<Row> header(
      List<Row> above, List<Row> all, int width, boolean dataFollows) {
    Row header = null;
    for (Row row : above) {
      boolean full =
          row.cells.size() >= width - 1
              && (row.filled() >= 2 || width == 1 || row.equals(above.get(above.size() - 1)));
      int place = all.indexOf(row);
      boolean afterGap = place > 0 && all.get(place - 1).filled() == 0;
      if (full
          && (header == null
              || (dataFollows
                  && (afterGap
                      || 2 * header.filled() <= row.filled()
                      || (header.cells.size() != width
                          && row.cells.size() == width
                          && row.equals(above.get(above.size() - 1))
                          && header.cells.size() > width))))) {
        header = row;
      }
    }
    return Optional.ofNullable(header)
        .or(
            () ->
                above.stream().filter(row -> row.filled() >= 2).reduce((earlier, later) -> later));
  }

  /**
   * R leaves the column of row names out of the header. Rows may also end in a delimiter that the
   * header lacks.
   */
  private List<String> names(Row header, byte delimiter, int width) {
    Splitter splitter =
        new Splitter(
            Arrays.copyOfRange(sample, header.start, Math.min(sample.length, header.next)),
            Math.min(sample.length, header.next) - header.start,
            delimiter,
            1);
    splitter.advance();
    List<String> names =
        new ArrayList<>(
            IntStream.range(0, splitter.cells)
                .mapToObj(
                    j ->
                        splitter
                            .text(j, text -> run.warn(Chunk.guessed(file, text)))
                            .replaceAll("\\s+", " "))
                .toList());
    boolean trailing =
        rows(delimiter, (int) header.line, text -> {}).stream()
            .filter(row -> row.cells.size() == width)
            .allMatch(row -> row.cells.get(width - 1).isEmpty());
    if (names.size() == width - 1
        && !trailing
        && (delimiter == FileLayout.BLANKS || delimiter == '\t' || sample[header.start] == '"')) {
      names.add(0, "");
    }
    return names;
  }

  /** NumPy writes the header as a comment. */
  private static Optional<List<String>> namesInRemark(
      List<Row> all, Row first, byte delimiter, int width) {
    int place = all.indexOf(first);
    if (place < 1 || !all.get(place - 1).remark || width == 1) {
      return Optional.empty();
    }
    String text =
        String.join(Character.toString(delimiter), all.get(place - 1).cells)
            .replaceFirst("^#+\\s*", "");
    return Optional.of(
            Stream.of(
                    text.split(
                        delimiter == FileLayout.BLANKS
                            ? "\\s+"
                            : Pattern.quote(Character.toString(delimiter)),
                        -1))
                .map(String::strip)
                .toList())
        .filter(names -> names.size() == width);
  }

  private List<String> numbered(int width, Row first) {
    if (options.header().isEmpty()) {
      run.warn(
          file
              + " seems to have no header, so line "
              + first.line
              + " is data and the columns are V1"
              + (width > 1 ? " to V" + width : "")
              + ". Say which with --header true or --header false.");
    }
    return IntStream.rangeClosed(1, width).mapToObj(j -> "V" + j).toList();
  }

  /** If any number has a decimal comma, even a plain 1.234 cannot be taken at its face. */
  private boolean[] wordy(List<Row> rows, Row first, List<String> names, byte delimiter) {
    List<Row> data =
        rows.stream()
            .filter(row -> row.start >= first.start)
            .limit(Math.max(3, 20_000 / names.size()))
            .toList();
    boolean commas =
        options.decimal().equals(Optional.of(","))
            || (delimiter == ';' && whole)
            || data.stream()
                .flatMap(row -> row.cells.stream())
                .anyMatch(cell -> cell.indexOf(',') >= 0 && isNumberOrDate(cell));
    boolean[] wordy = new boolean[names.size()];
    for (int j = 0; j < wordy.length; j++) {
      int column = j;
      wordy[j] =
          commas
              || options.text().stream().anyMatch(names.get(j)::equalsIgnoreCase)
              || options.na().stream().anyMatch(Sniffer::isNumberOrDate)
              || data.stream()
                  .anyMatch(
                      row ->
                          column < row.cells.size()
                              && Double.isNaN(Numbers.parse(row.cells.get(column)))
                              && !Missing.isMissing(row.cells.get(column), false));
    }
    return wordy;
  }
}
