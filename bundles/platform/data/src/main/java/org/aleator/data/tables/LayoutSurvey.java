package org.aleator.data.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/** Settles a source's {@link Layout}: first its header, then its rows, then each column. */
final class LayoutSurvey {
  private final CellSource source;
  private final ReadingOptions options;
  private final Run run;
  private final Header header;
  private final Labels labels;
  private final List<String> names;

  /** For each column, whether even its plain numbers are kept as they are written. */
  private final boolean[] verbatim;

  /** A layout, and the cells within its extent, which were its evidence. */
  record Settled(Layout layout, RawTable cells) {}

  LayoutSurvey(CellSource source, ReadingOptions options, Run run) {
    this.source = source;
    this.options = options;
    this.run = run;
    this.header = new HeaderSearch(source, options).settle();
    List<Row> sample =
        source.head().stream()
            .filter(
                row ->
                    row.line() >= header.firstLine()
                        && row.width() >= header.leastWidth()
                        && !row.startsAsRemark())
            .limit(Math.max(3, 20_000 / header.width()))
            .toList();
    this.labels = labels(sample);
    this.names = header.names().stream().map(this::name).toList();
    this.verbatim = verbatim(sample);
  }

  private Labels labels(List<Row> sample) {
    boolean someBare =
        sample.stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> !cell.isEmpty() && !cell.isQuoted());
    // pandas writes "" for a missing cell of a single column, which a blank line would not show.
    boolean emptyIsMissing =
        header.width() == 1
            && sample.stream()
                .anyMatch(row -> row.cell(0).isQuoted() && row.cell(0).raw().isEmpty());
    return new Labels(
        header.hasBareName() && !emptyIsMissing
            ? Labels.Quoting.EXACT
            : someBare ? Labels.Quoting.TEXT : Labels.Quoting.ALL,
        source.delimiter().isPresent() ? Labels.Guard.FORMULAS : Labels.Guard.NOWHERE,
        false,
        options.na());
  }

  private String name(Cell cell) {
    return labels.unguarded(cell.text().replaceAll("\\s+", " "));
  }

  /**
   * Plain numbers are parsed as the file is cut, for speed. That will not do in a column of text,
   * nor where 1.234 may be a thousand and more.
   */
  private boolean[] verbatim(List<Row> sample) {
    List<Cell> cells = sample.stream().flatMap(row -> row.cells().stream()).toList();
    boolean all =
        options.decimal().equals(Optional.of(","))
            || options.na().stream().anyMatch(word -> !Double.isNaN(Numbers.parse(word)))
            || cells.stream().anyMatch(LayoutSurvey::needsComma)
            || (hasSemicolons() && mayBeGrouped(cells));
    boolean[] kept = new boolean[header.width()];
    for (int j = 0; j < kept.length; j++) {
      int column = j;
      kept[j] =
          all
              || options.text().stream().anyMatch(names.get(j)::equalsIgnoreCase)
              || (header.names().get(j).isQuoted()
                  && header.hasBareName()
                  && sample.stream().anyMatch(row -> row.cell(column).isQuoted()))
              || sample.stream()
                  .map(row -> row.cell(column))
                  .anyMatch(
                      cell ->
                          Double.isNaN(Numbers.parse(cell.text()))
                              && !Missing.isMissing(cell.text(), true));
    }
    return kept;
  }

  private static boolean needsComma(Cell cell) {
    return cell.text().indexOf(',') >= 0
        && Double.isNaN(cell.number('.'))
        && !Double.isNaN(cell.number(','));
  }

  /** Whether some numbers have a point, and all of those could be grouped by it. */
  private static boolean mayBeGrouped(List<Cell> cells) {
    List<Cell> dotted =
        cells.stream()
            .filter(cell -> cell.text().contains(".") && !Double.isNaN(cell.number('.')))
            .toList();
    return !dotted.isEmpty() && dotted.stream().noneMatch(cell -> Double.isNaN(cell.number(',')));
  }

  private boolean hasSemicolons() {
    return source.delimiter().filter(delimiter -> delimiter.mark() == ';').isPresent();
  }

  /** Reads the body a second time if its later rows show that numbers were parsed too soon. */
  Settled settle() throws IOException {
    while (true) {
      RawTable body = RawTable.of(source.body(header, verbatim), header.width(), run);
      Extent extent = new ExtentSearch(source.name(), header, body, options).settle();
      RawTable cells = extent.apply(body);
      ColumnEvidence[] evidence = new ColumnEvidence[header.width()];
      run.parallel(
          evidence.length,
          j ->
              evidence[j] =
                  new ColumnEvidence(
                      cells.columns().get(j), source.delimiter().isEmpty(), options.na()));
      Layout layout = layout(extent, cells, List.of(evidence));
      if (source.delimiter().isEmpty() || !widenVerbatim(layout, List.of(evidence))) {
        return new Settled(layout, cells);
      }
    }
  }

  /** Marks the columns that were parsed too soon, and says whether there are any. */
  private boolean widenVerbatim(Layout layout, List<ColumnEvidence> evidence) {
    boolean commas = layout.columns().stream().anyMatch(column -> column.decimal() == ',');
    boolean any = false;
    for (ColumnFormat column : layout.columns()) {
      int j = column.position();
      boolean text =
          column.type() == ColumnFormat.Content.TEXT || column.type() == ColumnFormat.Content.MIXED;
      if (!verbatim[j] && evidence.get(j).plain > 0 && (text || commas)) {
        verbatim[j] = true;
        any = true;
      }
    }
    return any;
  }

  private Layout layout(Extent extent, RawTable cells, List<ColumnEvidence> evidence) {
    List<String> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(header.warnings());
    warnings.addAll(extent.warnings());
    List<Setting> dropped = new ArrayList<>();
    int[] kept = keptColumns(cells, evidence, dropped, warnings);
    List<String> distinct = distinctNames(kept, warnings);
    for (String asked :
        Stream.concat(options.text().stream(), options.numbers().stream()).toList()) {
      if (distinct.stream().noneMatch(asked::equalsIgnoreCase)) {
        throw InputException.unknown("column", asked, distinct);
      }
    }
    ColumnTyping.Context context =
        new ColumnTyping.Context(source.name(), header, cells.lines(), labels, options);
    List<ColumnTyping> typings =
        IntStream.range(0, kept.length)
            .mapToObj(
                k -> new ColumnTyping(context, kept[k], distinct.get(k), evidence.get(kept[k])))
            .toList();
    DecimalEvidence decimal =
        DecimalEvidence.of(
            IntStream.range(0, kept.length)
                .filter(k -> !typings.get(k).isDeclaredText())
                .mapToObj(k -> evidence.get(kept[k]))
                .toList(),
            hasSemicolons());
    List<ColumnFormat> columns = new ArrayList<>();
    for (ColumnTyping typing : typings) {
      run.checkpoint();
      columns.add(typing.settle(decimal));
      warnings.addAll(typing.warnings());
    }
    return new Layout(source.settings(), header, extent, columns, dropped, warnings);
  }

  /** All but the margins, which have neither names nor cells, and a first column of row names. */
  private int[] keptColumns(
      RawTable cells, List<ColumnEvidence> evidence, List<Setting> dropped, List<String> warnings) {
    int[] kept =
        IntStream.range(0, names.size())
            .filter(
                j ->
                    !names.get(j).isEmpty()
                        || evidence.get(j).plain > 0
                        || !evidence.get(j).cells().allMatch(Cell::isEmpty))
            .toArray();
    if (kept.length == 0) {
      throw new InputException(source.name() + " is empty.");
    }
    int first = kept[0];
    int adjoining = 0;
    while (adjoining < kept.length && kept[adjoining] == first + adjoining) {
      adjoining++;
    }
    if (adjoining < kept.length && options.firstTable()) {
      kept = Arrays.copyOf(kept, adjoining);
    } else if (adjoining < kept.length) {
      dropped.add(
          new Setting("column " + (first + adjoining + 1), "left out: empty", "--first-table"));
      warnings.add(
          "Column "
              + (first + adjoining + 1)
              + " of "
              + source.name()
              + " is empty and has no name, and was left out. If another table begins after it, add --first-table.");
    }
    if (first == 0
        && header.line() > 0
        && names.get(0).isEmpty()
        && kept.length > 1
        && options.rowNames().isEmpty()
        && namesRows(cells.columns().get(0))) {
      dropped.add(new Setting("column 1", "left out: row names", "--row-names"));
      warnings.add(
          "The first column of "
              + source.name()
              + " has no name, and was left out as row names. To keep it, add --row-names NAME.");
      return Arrays.copyOfRange(kept, 1, kept.length);
    }
    return kept;
  }

  /** Row names are all different, and are words or whole numbers. */
  private static boolean namesRows(RawColumn column) {
    double[] numbers = column.numbers();
    if (column.cells().length == 0) {
      double[] sorted = numbers.clone();
      Arrays.sort(sorted);
      return IntStream.range(0, sorted.length)
          .allMatch(
              i -> sorted[i] == Math.rint(sorted[i]) && (i == 0 || sorted[i] > sorted[i - 1]));
    }
    List<Cell> cells = IntStream.range(0, numbers.length).mapToObj(column::cell).toList();
    return !Dates.isDate(cells.get(0).text())
        && cells.stream()
            .mapToDouble(Cell::roughNumber)
            .noneMatch(x -> Math.abs(x - Math.rint(x)) > 0)
        && cells.stream().map(Cell::text).distinct().count() == cells.size();
  }

  private List<String> distinctNames(int[] kept, List<String> warnings) {
    Set<String> taken = new HashSet<>(names);
    Set<String> used = new LinkedHashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (int j : kept) {
      String given = names.get(j);
      String base =
          !given.isEmpty()
              ? given
              : j == 0 && header.line() > 0 ? options.rowNames().orElse("V1") : "V" + (j + 1);
      String name = base;
      while (used.contains(name) || (!name.equals(given) && taken.contains(name))) {
        name = base + "." + repeats.merge(base, 1, Integer::sum);
      }
      if (!name.equals(base) && !given.isEmpty()) {
        warnings.add(
            source.name()
                + " has several columns named \""
                + given
                + "\". A later one is now \""
                + name
                + "\".");
      }
      used.add(name);
    }
    return List.copyOf(used);
  }
}
