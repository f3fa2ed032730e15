package org.aleator.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Tables;

/**
 * What people are shown of a result, in any format.
 *
 * @param command the command, or empty
 * @param parts the tables, in order
 * @param scalars the summary, rounded, with the status if it is not ok and the seed if it was used
 * @param warnings the warnings
 */
record Document(
    String command, List<Part> parts, Map<String, String> scalars, List<String> warnings) {
  private static final String SUMMARY = "summary";

  /** A table that is shown. */
  record Part(String name, Table table, boolean matrix) {}

  /** The tables that the result shows. */
  static Document of(Fields result) {
    return of(result, result.tables(), false);
  }

  /** Every table in full, and the main one if the result shows no other, for a file. */
  static Document forFile(Fields result) {
    return of(result, result.tables(), true);
  }

  private static Document of(Fields result, Tables tables, boolean orMain) {
    List<String> names = new ArrayList<>(tables.names());
    names.removeIf(name -> !tables.isShown(name));
    boolean summarised = names.contains(SUMMARY) && tables.get(SUMMARY).rowCount() == 1;
    names.removeIf(name -> summarised && name.equals(SUMMARY));
    if (names.isEmpty() && orMain && !Set.of("fields", SUMMARY).contains(tables.main())) {
      names.add(tables.main());
    }
    List<Part> parts =
        names.stream()
            .map(name -> new Part(name, informative(name, tables.get(name)), tables.isMatrix(name)))
            .toList();
    Map<String, String> scalars = new LinkedHashMap<>();
    if (!(result.asMap().get("provenance") instanceof Fields provenance)) {
      return new Document("", parts, summarised ? scalars(tables, parts) : scalars, List.of());
    }
    scalars.put("status", String.valueOf(result.asMap().getOrDefault("status", "ok")));
    scalars.remove("status", "ok");
    if (summarised) {
      scalars.putAll(scalars(tables, parts));
    }
    if (items(provenance, "algorithms")
        .anyMatch(
            used -> used instanceof Fields algorithm && "rng".equals(algorithm.get("kind")))) {
      scalars.putIfAbsent("seed", String.valueOf(provenance.get("seed")));
    }
    return new Document(
        String.valueOf(provenance.get("command")),
        parts,
        scalars,
        items(result, "warnings").map(String::valueOf).toList());
  }

  private static Stream<?> items(Fields fields, String name) {
    return fields.asMap().get(name) instanceof List<?> all ? all.stream() : Stream.empty();
  }

  /** A result's table without the columns that hold nothing. The user's own table keeps them. */
  private static Table informative(String name, Table table) {
    List<Column> kept =
        table.columns().stream()
            .filter(column -> !IntStream.range(0, column.size()).allMatch(column::isMissing))
            .toList();
    boolean onlyLabels = kept.size() == 1 && !kept.get(0).isNumeric() && table.names().size() == 2;
    return name.equals("table") || kept.isEmpty() || onlyLabels ? table : Table.of(kept);
  }

  /** The summary, but for what a table of one row shows already. */
  private static Map<String, String> scalars(Tables tables, List<Part> parts) {
    Table summary = tables.get(SUMMARY);
    Map<String, String> scalars = new LinkedHashMap<>();
    for (Column column : summary.columns()) {
      boolean repeated =
          parts.stream()
              .filter(part -> part.table().rowCount() == 1)
              .flatMap(part -> part.table().find(column.name()).stream())
              .anyMatch(other -> Objects.equals(other.cell(0), column.cell(0)));
      if (!repeated) {
        scalars.put(column.name(), PrintedTable.cells(column, summary, false).get(0));
      }
    }
    return scalars;
  }

  /** Each table whole, and then the summary as a table of names and values. */
  List<PrintedTable> printed() {
    List<PrintedTable> all = new ArrayList<>();
    boolean titled = parts.size() + (scalars.isEmpty() ? 0 : 1) > 1;
    for (Part part : parts) {
      if (!part.table().names().isEmpty()) {
        all.add(PrintedTable.of(titled ? part.name() : "", part.table(), part.matrix()));
      }
    }
    if (!scalars.isEmpty()) {
      all.add(
          new PrintedTable(
              titled ? SUMMARY : "",
              List.of("name", "value"),
              scalars.entrySet().stream().map(e -> List.of(e.getKey(), e.getValue())).toList(),
              List.of(false, true)));
    }
    return all;
  }
}
