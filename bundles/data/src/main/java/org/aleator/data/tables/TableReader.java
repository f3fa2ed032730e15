package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.osgi.service.component.annotations.Component;

/** The one reader of tables: UTF-8 text with commas, and a header. */
@Component
@Algorithm(name = "table", summary = "A table, from a CSV file")
public record TableReader(
    @Option(value = "A word that marks a missing cell, besides an empty one and NA")
        List<String> na)
    implements Converter {
  /** With the defaults. */
  public TableReader() {
    this(List.of());
  }

  @Override
  public Object convert(Object given, Run run) {
    if (!(given instanceof String file)) {
      throw new InputException("A table or the name of its file is needed.");
    }
    try (InputStream in = run.open(file)) {
      return read(file, new InputStreamReader(in, UTF_8.newDecoder()), run);
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      boolean encoding =
          e instanceof CharacterCodingException || e.getCause() instanceof CharacterCodingException;
      throw new InputException(
          "Cannot read " + file + ": " + (encoding ? "it is not UTF-8 text." : e.getMessage()), e);
    }
  }

  private Table read(String file, Reader text, Run run) {
    List<ColumnBuilder> columns = new ArrayList<>();
    for (CsvRecord record :
        CsvReader.builder()
            .allowExtraFields(true)
            .allowMissingFields(true)
            .skipEmptyLines(false)
            .ofCsvRecord(text)) {
      run.checkpoint();
      long line = record.getStartingLineNumber();
      boolean blank = record.getFieldCount() == 1 && record.getField(0).isBlank();
      if (blank && columns.size() != 1) {
        continue;
      }
      if (columns.isEmpty()) {
        record
            .getFields()
            .forEach(
                name ->
                    columns.add(new ColumnBuilder(file, name.replace("\ufeff", "").strip(), na)));
      } else if (record.getFieldCount() != columns.size()) {
        throw new InputException(
            file
                + " line "
                + line
                + " has "
                + record.getFieldCount()
                + " cells, and the header has "
                + columns.size()
                + ".");
      } else {
        for (int j = 0; j < columns.size(); j++) {
          columns.get(j).add(record.getField(j).strip(), line);
        }
      }
    }
    Table table = Table.of(columns.stream().map(ColumnBuilder::build).toList());
    if (table.rowCount() == 0) {
      throw new InputException(
          file + (columns.isEmpty() ? " is empty." : " has a header but no rows."));
    }
    return table;
  }
}
