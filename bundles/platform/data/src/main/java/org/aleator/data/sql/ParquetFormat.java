package org.aleator.data.sql;

import java.io.IOException;
import java.io.OutputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Tables;
import org.osgi.service.component.annotations.Component;

/** A result's main table as Parquet. */
@Component
@Algorithm(name = "parquet", summary = "The main table as Apache Parquet; it needs DuckDB")
public final class ParquetFormat implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Tables tables = fields.tables();
    try (Database database = new Database(run)) {
      database.load("data", tables.get(tables.main()));
      database.export("data", out);
    }
  }
}
