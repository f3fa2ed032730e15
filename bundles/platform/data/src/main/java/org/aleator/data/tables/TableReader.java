package org.aleator.data.tables;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.data.values.DocumentReader;
import org.osgi.service.component.annotations.Component;

/**
 * The one reader of tables: delimited text in any usual dress, xlsx or JSON, gzipped or not. It
 * settles a file's {@link Layout} from evidence, and then follows it.
 */
@Component
@Algorithm(name = "table", summary = "A table, from a text file, a workbook or JSON")
public record TableReader(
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
    @Option("Keep an unnamed first column of row names, under this name") Optional<String> rowNames)
    implements Converter {

  /** The layout behind each table that was read and is still in use. A table has no room for it. */
  private static final Map<Table, List<Setting>> LAYOUTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** What becomes of a row whose cells are all empty. */
  public enum EmptyRows {
    KEEP,
    DROP
  }

  /** With the defaults. */
  public TableReader() {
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

  /** The layout that a table was read by; none if it did not come straight from a file. */
  public static List<Setting> layoutOf(Table table) {
    return LAYOUTS.getOrDefault(table, List.of());
  }

  /** Whether what follows the first table is of no concern. */
  boolean takesPart() {
    return firstTable || rows.isPresent();
  }

  @Override
  public Object convert(Object given, Run run) {
    if (!(given instanceof String file)) {
      return firstRows(ValueTable.of(given));
    }
    if (decimal.isPresent() && !decimal.get().matches("[.,]")) {
      throw new InputException("--decimal must be . or , and not \"" + decimal.get() + "\".");
    }
    try (InputStream raw = run.open(file)) {
      return read(file, raw, run);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** The table in a file, which is open as this stream. */
  public Table read(String file, InputStream raw, Run run) {
    try {
      BufferedInputStream in = Unpacking.of(file, raw);
      if (Unpacking.startsWith(in, 'P', 'K', 3, 4)) {
        try (Archive archive = new Archive(file, in)) {
          return read(Sheet.of(file, new Workbook(file, archive, run), this), run);
        }
      }
      if (sheet.isPresent()) {
        throw new InputException("--sheet is for a workbook, and " + file + " is not one.");
      }
      Decoding.Text decoded = Decoding.open(file, in, encoding);
      return Decoding.isJson(decoded.bytes())
          ? firstRows(
              new JsonTable(file, text, run).of(DocumentReader.values(file, decoded.bytes())))
          : read(new DelimitedText(file, decoded, this, run), run);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "Cannot read "
              + file
              + (e instanceof CharacterCodingException
                  ? ": it is not in that character set. Give the right one with --encoding."
                  : ", which may be cut short or damaged: " + e.getMessage()),
          e);
    }
  }

  private Table read(CellSource source, Run run) throws IOException {
    LayoutSurvey.Settled settled = new LayoutSurvey(source, this, run).settle();
    settled.layout().warnings().forEach(run::warn);
    Table table = settled.layout().read(settled.cells(), run);
    LAYOUTS.put(table, settled.layout().settings());
    return table;
  }

  private Table firstRows(Table table) {
    return rows.filter(count -> count < table.rowCount())
        .map(count -> table.rows(IntStream.range(0, count).toArray()))
        .orElse(table);
  }
}
