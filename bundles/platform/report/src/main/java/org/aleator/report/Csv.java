package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * A result's main table as CSV: its first detail that is a table or a list, else the same among its
 * other fields. A result with no such table is written as lines of field and value.
 */
@Component
@Algorithm(name = "csv", summary = "The result's main table, with commas")
public final class Csv implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Fields answer = fields.without("status", "warnings", "provenance");
    Grid grid =
        Stream.concat(answer.details().stream(), answer.asMap().keySet().stream())
            .flatMap(name -> table(name, answer).stream())
            .findFirst()
            .orElseGet(() -> pairs(answer));
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    if (!grid.header().isEmpty()) {
      line(grid.header(), writer);
    }
    for (int i = 0; i < grid.rows(); i++) {
      line(grid.row().apply(i), writer);
    }
    writer.flush();
  }

  private static Optional<Grid> table(String name, Fields answer) {
    Object value = answer.asMap().get(name);
    if (answer.details().contains(name) || name.startsWith("value") || name.equals("columns")) {
      return Grid.of(value).or(() -> Grid.columns(List.of(name), Collections.singletonList(value)));
    }
    return value instanceof Fields named && named.asMap().values().stream().allMatch(Cells::isSmall)
        ? Optional.empty()
        : Grid.of(value).filter(grid -> !grid.header().isEmpty());
  }

  private static Grid pairs(Fields answer) {
    List<List<?>> rows = new ArrayList<>();
    flatten("", answer, rows);
    return new Grid(List.of("field", "value"), rows.size(), rows::get);
  }

  private static void flatten(String path, @Nullable Object value, List<List<?>> rows) {
    String prefix = path.isEmpty() ? "" : path + "/";
    if (value instanceof Fields fields) {
      fields.asMap().forEach((name, field) -> flatten(prefix + name, field, rows));
    } else if (Cells.isSequence(value)) {
      List<?> items = Cells.items(value);
      IntStream.range(0, items.size()).forEach(i -> flatten(prefix + i, items.get(i), rows));
    } else {
      rows.add(Arrays.asList(path, value));
    }
  }

  private static void line(List<?> cells, Writer out) throws IOException {
    for (int j = 0; j < cells.size(); j++) {
      out.append(j == 0 ? "" : ",").append(cell(cells.get(j)));
    }
    out.append('\n');
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return number == Math.rint(number) && Math.abs(number) < 1e15
          ? Long.toString(number.longValue())
          : number.toString();
    }
    if (!(value instanceof String) && Cells.isScalar(value)) {
      return value == null ? "NA" : value.toString();
    }
    String text = Cells.isSequence(value) ? Cells.items(value).toString() : String.valueOf(value);
    // A spreadsheet would run such a cell as a formula; the apostrophe keeps it text.
    String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    return inert.chars().anyMatch(c -> ",\"\n\r".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }
}
