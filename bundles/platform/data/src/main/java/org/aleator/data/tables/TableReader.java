package org.aleator.data.tables;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.data.values.DocumentReader;
import org.osgi.service.component.annotations.Component;

/**
 * The one reader of tables: delimited text in any usual dress, xlsx, or Stan's JSON, gzipped or
 * not.
 */
@Component
@Algorithm(name = "table", summary = "A table, from a text file, a workbook or Stan's JSON")
public record TableReader(
    @Option("A further word that marks a missing cell") List<String> na,
    @Option("What separates cells: a character, tab or space") Optional<String> delimiter,
    @Option("The decimal mark, . or ,") Optional<String> decimal,
    @Option("Whether the first row names the columns") Optional<Boolean> header,
    @Option(value = "The lines to pass over before the table", min = 0) Optional<Integer> skip,
    @Option("The file's character set, such as windows-1250") Optional<String> encoding,
    @Option("The workbook's sheet, by name or number") Optional<String> sheet,
    @Option("The order of a date such as 01/02/2024") Optional<Dates.Order> dates,
    @Option(value = "Columns to read as text", commas = true) List<String> text,
    @Option("Keep an unnamed first column of row names, under this name") Optional<String> rowNames)
    implements Converter {

  /** The bytes that a file's dress is judged from. */
  private static final int SAMPLE = 1 << 18;

  /** With the defaults. */
  public TableReader() {
    this(
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  @Override
  public Object convert(Object given, Run run) {
    if (!(given instanceof String file)) {
      return ValueTable.of(given);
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

  /** The table in a stream, which the messages call by the file's name. */
  public Table read(String file, InputStream raw, Run run) {
    try {
      BufferedInputStream in = Unpacking.of(file, raw);
      if (Unpacking.startsWith(in, 'P', 'K', 3, 4)) {
        return delimited(
            file,
            new ByteArrayInputStream(new Workbook(file, in, run).asCsv(sheet)),
            Optional.of((byte) ','),
            run);
      }
      if (sheet.isPresent()) {
        throw new InputException("--sheet is for a workbook, and " + file + " is not one.");
      }
      in = Decoding.asAsciiSuperset(file, in, encoding);
      return Decoding.isJson(in)
          ? JsonTable.of(file, DocumentReader.read(file, in), run)
          : delimited(file, in, delimiter.map(FileLayout::delimiter), run);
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

  private Table delimited(String file, InputStream in, Optional<Byte> separator, Run run)
      throws IOException {
    byte[] sample = in.readNBytes(SAMPLE);
    // A very wide table needs a longer sample to show a few rows.
    while (sample.length % SAMPLE == 0
        && sample.length > 0
        && sample.length < RowBlocks.LONGEST_ROW
        && RowBlocks.lines(sample, sample.length) < 8 + skip.orElse(0)) {
      byte[] more = in.readNBytes(sample.length);
      sample = ByteBuffer.allocate(sample.length + more.length).put(sample).put(more).array();
      if (more.length == 0) {
        break;
      }
    }
    FileLayout layout =
        new Sniffer(file, sample, sample.length % SAMPLE != 0, this, run).layout(separator);
    InputStream body =
        new SequenceInputStream(
            new ByteArrayInputStream(sample, layout.start(), sample.length - layout.start()),
            new FilterInputStream(in) {
              @Override
              public void close() {}
            });
    return new TableAssembly(file, layout, this, run)
        .table(RowBlocks.parse(file, body, layout, run));
  }
}
