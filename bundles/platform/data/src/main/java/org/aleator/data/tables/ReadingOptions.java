package org.aleator.data.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;

/** The options that override what the built-in readers would settle from a file's evidence. */
public record ReadingOptions(
    @Option("A further word that marks a missing cell") List<String> na,
    @Option("What separates cells: a character, tab, space or none") Optional<String> delimiter,
    @Option("The decimal mark, . or ,") Optional<String> decimal,
    @Option("Whether the first row names the columns") Optional<Boolean> header,
    @Option(value = "The lines to pass over before the table", min = 0) Optional<Integer> skip,
    @Option(value = "Read only this many rows of the file", min = 1) Optional<Integer> rows,
    @Option("Read only up to the first empty row, and the first empty column") boolean firstTable,
    @Option("Whether a row of empty cells is kept as missing values") Optional<EmptyRows> emptyRows,
    @Option("The file's character set, such as windows-1250") Optional<String> encoding,
    @Option("The workbook's sheet, by name or number") Optional<String> sheet,
    @Option("The order of a date such as 01/02/2024") Optional<Dates.Order> dates,
    @Option(value = "Columns to read as text", commas = true) List<String> text,
    @Option(value = "Columns to read as numbers", commas = true) List<String> numbers,
    @Option("Keep an unnamed first column of row names, under this name")
        Optional<String> rowNames) {
  /** What becomes of a row whose cells are all empty. */
  public enum EmptyRows {
    KEEP,
    DROP
  }

  /** With the defaults. */
  public ReadingOptions() {
    this(
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty());
  }

  /** Whether what follows the first table is of no concern. */
  boolean takesPart() {
    return firstTable || rows.isPresent();
  }

  /** As many of the table's rows as {@code --rows} allows. */
  Table firstRows(Table table) {
    return rows.filter(count -> count < table.rowCount())
        .map(count -> table.rows(IntStream.range(0, count).toArray()))
        .orElse(table);
  }

  /** For a reader of a format that has no layout to settle, and so would pass these over. */
  public void warnIfLayoutIsGiven(String file, Run run) {
    if (concernsLayout()) {
      run.warn(
          "The reader of "
              + file
              + " does not follow options such as --na and --delimiter, except --rows.");
    }
  }

  private boolean concernsLayout() {
    return !equals(
        new ReadingOptions(
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            rows,
            false,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty()));
  }
}
