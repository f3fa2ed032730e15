package org.aleator.data.tables;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.osgi.service.component.annotations.Component;

/** Makes a table of a value in memory, or of a file, for which it picks the {@link TableReader}. */
@Component
@Algorithm(name = "table", summary = "A table, from a file in any format that has a reader")
public record TableConverter(
    @Option("The file's format, if its name and its first bytes do not show it")
        Optional<TableReader> reader,
    ReadingOptions options)
    implements Converter {
  /** The readers that are chosen by a file's first bytes, since files are often misnamed. */
  private static final Set<String> RECOGNIZED = Set.of("csv", "json", "xlsx");

  /** The first byte of a page's header, which tells Parquet's mark from a column named PAR1. */
  private static final int PARQUET_PAGE = 0x15;

  /** With the defaults. */
  public TableConverter() {
    this(Optional.empty(), new ReadingOptions());
  }

  @Override
  public Object convert(Object given, Run run) {
    if (!(given instanceof String file)) {
      return options.firstRows(ValueTable.of(given));
    }
    if (options.decimal().isPresent() && !options.decimal().get().matches("[.,]")) {
      throw new InputException(
          "--decimal must be . or , and not \"" + options.decimal().get() + "\".");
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
      TableReader chosen =
          reader.isPresent() ? reader.get() : run.use(TableReader.class, formatOf(file, in, run));
      if (options.sheet().isPresent() && !(chosen instanceof XlsxReader)) {
        throw new InputException("--sheet is for a workbook, and " + file + " is not one.");
      }
      if (chosen instanceof ConfigurableReader own) {
        return own.with(options).read(file, in, run);
      }
      options.warnIfLayoutIsGiven(file, run);
      return options.firstRows(chosen.read(file, in, run));
    } catch (IOException | UncheckedIOException e) {
      throw unreadable(file, e);
    }
  }

  private String formatOf(String file, BufferedInputStream in, Run run) throws IOException {
    String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    if (!RECOGNIZED.contains(extension) && run.has(TableReader.class, extension)) {
      return extension;
    }
    if (Unpacking.startsWith(in, 'P', 'K', 3, 4)) {
      return "xlsx";
    }
    if (Unpacking.startsWith(in, 'P', 'A', 'R', '1', PARQUET_PAGE)) {
      return "parquet";
    }
    in.mark(1 << 20);
    boolean json =
        Decoding.isJson(
            Decoding.open(file, new BufferedInputStream(in), options.encoding()).bytes());
    in.reset();
    return json ? "json" : "csv";
  }

  private static InputException unreadable(String file, Exception cause) {
    return new InputException(
        "Cannot read "
            + file
            + (cause instanceof CharacterCodingException
                ? ": it is not in that character set. Give the right one with --encoding."
                : ", which may be cut short or damaged: " + cause.getMessage()),
        cause);
  }
}
