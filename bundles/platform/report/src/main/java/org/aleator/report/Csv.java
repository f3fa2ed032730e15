package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Tables;
import org.osgi.service.component.annotations.Component;

/** A result's main table as CSV. It has a header, unless it is a bare matrix. */
@Component
@Algorithm(name = "csv", summary = "The result's main table, with commas")
public final class Csv implements Format {
  private static final Pattern NUMBER = Pattern.compile("-(\\d+(\\.\\d+)?([eE]-?\\d+)?|Infinity)");

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Tables tables = fields.tables();
    Table table = tables.get(tables.main());
    List<Column> columns = table.columns();
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (!tables.isMatrix(tables.main())) {
      writer.append(table.names().stream().map(Csv::text).collect(Collectors.joining(",")));
      writer.append('\n');
    }
    for (int row = 0; row < table.rowCount(); row++) {
      for (int j = 0; j < columns.size(); j++) {
        String cell = columns.get(j).cell(row);
        writer.append(j == 0 ? "" : ",");
        writer.append(cell == null ? "NA" : columns.get(j).isNumeric() ? cell : text(cell));
      }
      writer.append('\n');
    }
    writer.flush();
  }

  private static String text(String cell) {
    // A spreadsheet would run such a cell as a formula; the apostrophe keeps it text.
    boolean active =
        !cell.isEmpty()
            && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0
            && !NUMBER.matcher(cell).matches();
    String inert = active ? "'" + cell : cell;
    return inert.chars().anyMatch(c -> ",\"\n\r".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }
}
