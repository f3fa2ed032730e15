package org.aleator.data.tables;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.osgi.service.component.annotations.Component;

/** One sheet of a workbook. */
@Component(service = TableReader.class)
@Algorithm(name = "xlsx", summary = "A sheet of an Excel workbook")
public record XlsxReader(ReadingOptions options) implements TableReader, ConfigurableReader {
  /** With the defaults. */
  public XlsxReader() {
    this(new ReadingOptions());
  }

  @Override
  public TableReader with(ReadingOptions other) {
    return new XlsxReader(other);
  }

  @Override
  public Table read(String file, InputStream in, Run run) throws IOException {
    try (Archive archive = new Archive(file, new BufferedInputStream(in))) {
      return SettledTables.read(
          Sheet.of(file, new Workbook(file, archive, run), options), options, run);
    }
  }

  @Override
  public byte[] sample(Run run) throws IOException {
    return SampleFile.writtenAs("xlsx", run);
  }
}
