package org.aleator.data.sql;

import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.aleator.data.tables.ConfigurableReader;
import org.aleator.data.tables.ReadingOptions;
import org.aleator.data.tables.SampleFile;
import org.osgi.service.component.annotations.Component;

/** Reads Parquet through DuckDB. */
@Component(service = TableReader.class)
@Algorithm(name = "parquet", summary = "Apache Parquet; it needs DuckDB")
public record ParquetReader(ReadingOptions options) implements TableReader, ConfigurableReader {
  /** With the defaults. */
  public ParquetReader() {
    this(new ReadingOptions());
  }

  @Override
  public TableReader with(ReadingOptions other) {
    return new ParquetReader(other);
  }

  @Override
  public Table read(String file, InputStream in, Run run) throws IOException {
    options.warnIfLayoutIsGiven(file, run);
    try (Database database = new Database(run)) {
      database.scan("data", file, in, true);
      return database.query("FROM data" + options.rows().map(rows -> " LIMIT " + rows).orElse(""));
    }
  }

  @Override
  public byte[] sample(Run run) throws IOException {
    return SampleFile.writtenAs("parquet", run);
  }
}
