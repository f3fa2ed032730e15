package org.aleator.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Part of a result, seen as a table.
 *
 * @param header the columns' names; none for a matrix
 * @param rows the number of rows
 * @param row the cells of a row
 */
record Grid(List<String> header, int rows, IntFunction<List<?>> row) {
  /**
   * The table that a value is, if it is one: records, named records, columns, or rows of a matrix.
   */
  static Optional<Grid> of(@Nullable Object value) {
    if (value instanceof Fields fields && !fields.asMap().isEmpty()) {
      List<String> names = List.copyOf(fields.asMap().keySet());
      List<?> parts = new ArrayList<>(fields.asMap().values());
      return records(parts, names).or(() -> columns(names, parts));
    }
    List<?> items = value instanceof List<?> list ? list : List.of();
    if (!items.isEmpty()
        && items.stream()
            .allMatch(
                item ->
                    item instanceof double[]
                        || (item instanceof List<?> cells
                            && cells.stream().allMatch(Cells::isScalar)))) {
      return Optional.of(new Grid(List.of(), items.size(), i -> Cells.items(items.get(i))));
    }
    return items.isEmpty() ? Optional.empty() : records(items, List.of());
  }

  /** Sequences of one length, side by side. */
  static Optional<Grid> columns(List<String> names, List<?> parts) {
    int length = Cells.items(parts.get(0)).size();
    boolean even =
        parts.stream()
            .allMatch(
                part ->
                    Cells.isSequence(part)
                        && Cells.items(part).size() == length
                        && (length == 0 || Cells.isScalar(Cells.items(part).get(0))));
    return even
        ? Optional.of(
            new Grid(
                names, length, i -> parts.stream().map(part -> Cells.items(part).get(i)).toList()))
        : Optional.empty();
  }

  /**
   * A row for each record, after its label if there are labels. Fields inside a record are spread
   * out.
   */
  private static Optional<Grid> records(List<?> records, List<String> labels) {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    for (Object record : records) {
      if (!(record instanceof Fields fields)) {
        return Optional.empty();
      }
      Map<String, @Nullable Object> cells = new LinkedHashMap<>();
      fields
          .asMap()
          .forEach(
              (name, cell) -> {
                if (cell instanceof Fields inner) {
                  inner
                      .asMap()
                      .forEach((part, innermost) -> cells.put(name + " " + part, innermost));
                } else {
                  cells.put(name, cell);
                }
              });
      if (!cells.values().stream().allMatch(Cells::isSmall)) {
        return Optional.empty();
      }
      names.addAll(cells.keySet());
      rows.add(cells);
    }
    List<String> header =
        Stream.concat(labels.isEmpty() ? Stream.empty() : Stream.of(""), names.stream()).toList();
    return Optional.of(
        new Grid(
            header,
            rows.size(),
            i ->
                Stream.concat(
                        labels.isEmpty() ? Stream.empty() : Stream.<Object>of(labels.get(i)),
                        names.stream().map(name -> rows.get(i).getOrDefault(name, "")))
                    .toList()));
  }

  /** Named numbers that have the same names, such as estimate and se, side by side. */
  static Grid beside(Map<String, Fields> columns) {
    List<String> labels = List.copyOf(columns.values().iterator().next().asMap().keySet());
    return new Grid(
        Stream.concat(Stream.of(""), columns.keySet().stream()).toList(),
        labels.size(),
        i ->
            Stream.concat(
                    Stream.<Object>of(labels.get(i)),
                    columns.values().stream().map(column -> column.asMap().get(labels.get(i))))
                .toList());
  }
}
