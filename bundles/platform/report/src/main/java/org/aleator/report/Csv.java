package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Tables;
import org.osgi.service.component.annotations.Component;

/**
 * A result's main table as CSV, which reads back as the same table. It has a header, unless it is a
 * bare matrix.
 */
@Component
@Algorithm(name = "csv", summary = "The result's main table, with commas")
public final class Csv implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Tables tables = fields.tables();
    Table table = tables.get(tables.main());
    List<Column> columns = table.columns();
    // The values of the table of fields are numbers and words together, by design.
    CsvQuoting quoting = new CsvQuoting(table, !tables.main().equals("fields"));
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (!tables.isMatrix(tables.main())) {
      for (int j = 0; j < columns.size(); j++) {
        writer.append(j == 0 ? "" : ",").append(quoting.name(j));
      }
      writer.append('\n');
    }
    for (int row = 0; row < table.rowCount(); row++) {
      for (int j = 0; j < columns.size(); j++) {
        String cell = columns.get(j).cell(row);
        writer.append(j == 0 ? "" : ",");
        writer.append(
            cell == null ? "NA" : columns.get(j).isNumeric() ? cell : quoting.cell(j, cell));
      }
      writer.append('\n');
    }
    writer.flush();
  }
}
