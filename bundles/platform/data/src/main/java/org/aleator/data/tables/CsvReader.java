package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.osgi.service.component.annotations.Component;

/** Delimited text in any usual dress. */
@Component(service = TableReader.class)
@Algorithm(
    name = "csv",
    summary = "Text whose cells are separated by commas, semicolons, tabs or blanks")
public record CsvReader(ReadingOptions options) implements TableReader, ConfigurableReader {
  /** With the defaults. */
  public CsvReader() {
    this(new ReadingOptions());
  }

  @Override
  public TableReader with(ReadingOptions other) {
    return new CsvReader(other);
  }

  @Override
  public Table read(String file, InputStream in, Run run) throws IOException {
    Decoding.Text decoded = Decoding.open(file, new BufferedInputStream(in), options.encoding());
    return SettledTables.read(new DelimitedText(file, decoded, options, run), options, run);
  }

  @Override
  public byte[] sample(Run run) {
    return "name,x\na,1.5\nb,-2\nc,\n".getBytes(UTF_8);
  }
}
