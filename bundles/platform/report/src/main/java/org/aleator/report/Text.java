package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A result as a person reads it: numbers by name, tables, and then the warnings. */
@Component
@Algorithm(name = "txt", summary = "Aligned text")
public final class Text implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Map<String, @Nullable Object> body = new LinkedHashMap<>(fields.brief().asMap());
    List<?> warnings = List.of();
    if (body.get("provenance") instanceof Fields provenance) {
      warnings = Cells.items(body.remove("warnings"));
      body.remove("provenance");
      body.remove("status", "ok");
      addTimes(body, provenance);
      if (Cells.items(provenance.get("algorithms")).stream()
          .anyMatch(
              used -> used instanceof Fields algorithm && "rng".equals(algorithm.get("kind")))) {
        body.putIfAbsent("seed", provenance.get("seed"));
      }
    }
    int columns = Integer.getInteger("aleator.columns", 0);
    Page page = new Page(columns);
    page.fields(Support.rounded(body), "");

    page.paragraph(Sketch.of(fields, columns > 0));
    page.paragraph(warnings.stream().map(warning -> "Warning: " + warning).toList());
    out.write(page.toString().getBytes(UTF_8));
    out.flush();
  }

  /** A race keeps its times in the provenance, and shows them in its table. */
  private static void addTimes(Map<String, @Nullable Object> body, Fields provenance) {
    if (provenance.asMap().get("method_seconds") instanceof Fields times
        && body.get("methods") instanceof Fields methods) {
      Map<String, Object> rows = new LinkedHashMap<>();
      methods
          .asMap()
          .forEach(
              (method, row) -> {
                Map<String, @Nullable Object> cells =
                    new LinkedHashMap<>(((Fields) Objects.requireNonNull(row)).asMap());
                cells.put("seconds", Math.rint(times.number(method) * 1e3) / 1e3);
                rows.put(method, cells);
              });
      body.put("methods", Fields.of(rows));
    }
  }
}
