package org.aleator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.kernels.Digits;
import org.osgi.service.component.annotations.Component;

/** A result as a person reads it: its tables, its summary, and then the warnings. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "txt", summary = "Aligned text")
public final class Text implements Format {
  /** How many rows of a long table, or columns of a wide matrix, are printed. */
  private static final int FEW = 20;

  private static final int MOST_NUMBERED_ROWS = 40;
  private static final int MOST_LABELLED_ROWS = 400;

  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Optional<String> prose = Prose.in(fields);
    if (prose.isPresent()) {
      out.write((prose.get() + "\n").getBytes(UTF_8));
      out.flush();
      return;
    }
    Document document = Document.of(fields);
    int terminal = Integer.getInteger("aleator.columns", 0);
    Map<String, String> scalars = new LinkedHashMap<>();
    List<Document.Part> tables = new ArrayList<>();
    for (Document.Part part : document.parts()) {
      if (part.table().names().equals(List.of(part.name()))
          && part.table().columns().get(0).isNumeric()) {
        scalars.put(part.name(), vector(part.table().columns().get(0)));
      } else if (!part.table().names().isEmpty()) {
        tables.add(part);
      }
    }
    scalars.putAll(document.scalars());
    List<List<String>> paragraphs = new ArrayList<>();
    Optional.ofNullable(scalars.remove("status"))
        .ifPresent(status -> paragraphs.add(List.of("status  " + status)));
    for (Document.Part part : tables) {
      paragraphs.add(table(part, tables.size() > 1, terminal > 0 ? terminal : Integer.MAX_VALUE));
    }
    int width = scalars.keySet().stream().mapToInt(String::length).max().orElse(0);
    paragraphs.add(
        scalars.entrySet().stream()
            .map(e -> e.getKey() + " ".repeat(width - e.getKey().length() + 2) + e.getValue())
            .toList());
    paragraphs.add(Sparklines.of(fields, terminal > 0));
    paragraphs.add(document.warnings().stream().map(warning -> "Warning: " + warning).toList());
    out.write(
        paragraphs.stream()
            .filter(lines -> !lines.isEmpty())
            .map(lines -> String.join("\n", lines) + "\n")
            .collect(Collectors.joining("\n"))
            .getBytes(UTF_8));
    out.flush();
  }

  /** A part that is only a list of numbers takes one line. */
  private static String vector(Column column) {
    int digits = column.name().equals("value") ? Digits.EXACT : Digits.USUAL;
    return IntStream.range(0, Math.min(column.size(), FEW))
        .mapToObj(
            row ->
                column.isMissing(row) || String.valueOf(column.cell(row)).matches("-?\\d+")
                    ? Objects.requireNonNullElse(column.cell(row), "NA")
                    : Digits.of(column.numbers()[row], digits))
        .collect(
            Collectors.joining(
                ", ", "[", column.size() > FEW ? ", ... " + column.size() + " in all]" : "]"));
  }

  private static List<String> table(Document.Part part, boolean titled, int pageWidth) {
    Table whole = part.table();
    boolean labelled = !whole.columns().get(0).isNumeric() && !part.name().equals("table");
    int rows =
        whole.rowCount() <= (labelled ? MOST_LABELLED_ROWS : MOST_NUMBERED_ROWS)
            ? whole.rowCount()
            : FEW;
    int columns = Math.min(whole.names().size(), part.matrix() ? FEW : 2 * FEW);
    Table head =
        Table.of(whole.columns().subList(0, columns)).rows(IntStream.range(0, rows).toArray());
    List<String> lines = new ArrayList<>(titled ? List.of(part.name()) : List.of());
    aligned(PrintedTable.of("", head, part.matrix()), pageWidth - (titled ? 2 : 0))
        .forEach(line -> lines.add(titled && !line.isEmpty() ? "  " + line : line));
    if (rows < whole.rowCount() || columns < whole.names().size()) {
      lines.add(
          "... "
              + whole.rowCount()
              + " rows"
              + (columns < whole.names().size() ? " and " + whole.names().size() + " columns" : "")
              + " in all; --out FILE.csv gives every one");
    } else if (rows == 0) {
      lines.add("(no rows)");
    }
    return lines;
  }

  /** A table that is wider than the page goes on underneath, with its labels again. */
  private static List<String> aligned(PrintedTable table, int pageWidth) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    if (!table.header().isEmpty()) {
      rows.add(0, table.header());
    }
    int[] widths = new int[table.numeric().size()];
    Arrays.setAll(widths, j -> rows.stream().mapToInt(row -> row.get(j).length()).max().orElse(0));
    boolean labelled = !table.numeric().get(0) || table.header().indexOf("row") == 0;
    List<String> lines = new ArrayList<>();
    int next = labelled ? 1 : 0;
    do {
      List<Integer> band = new ArrayList<>(labelled ? List.of(0) : List.of());
      int used = labelled ? widths[0] : -2;
      for (int first = next;
          next < widths.length && (next == first || used + 2 + widths[next] <= pageWidth);
          next++) {
        used += 2 + widths[next];
        band.add(next);
      }
      lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
      for (List<String> row : rows) {
        StringJoiner line = new StringJoiner("  ");
        for (int j : band) {
          String padding = " ".repeat(widths[j] - row.get(j).length());
          line.add(table.numeric().get(j) ? padding + row.get(j) : row.get(j) + padding);
        }
        lines.add(line.toString().stripTrailing());
      }
    } while (next < widths.length);
    return lines;
  }
}
