package org.aleator.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.jspecify.annotations.Nullable;

/**
 * A result's tables as the field {@code tables} of its saved form. A long column that is a field of
 * the result already is stored as that field's path, and a matrix is found again by its name.
 */
final class StoredTables {
  static final String FIELD = "tables";

  private static final int VERSION = 1;
  private static final int LONG = 50;

  private StoredTables() {}

  private record Stored(int version, String main, Map<String, Part> parts) {}

  private record Part(boolean shown, @Nullable Map<String, @Nullable Object> columns) {}

  private record Reference(List<String> field) {}

  static Fields write(Tables tables, Fields answer) {
    Map<Integer, List<String>> paths = new HashMap<>();
    index(answer, List.of(), paths);
    Map<String, Part> parts = new LinkedHashMap<>();
    for (String name : tables.names()) {
      if (!name.equals(Tables.FIELDS)) {
        parts.put(
            name,
            new Part(
                tables.isShown(name),
                tables.isMatrix(name) ? null : columns(tables.get(name), answer, paths)));
      }
    }
    return Fields.of(new Stored(VERSION, tables.main(), parts));
  }

  /** Notes the path of each long list of numbers, under its hash code. */
  private static void index(Fields fields, List<String> parent, Map<Integer, List<String>> paths) {
    fields
        .asMap()
        .forEach(
            (name, value) -> {
              List<String> path = new ArrayList<>(parent);
              path.add(name);
              if (value instanceof Fields inner) {
                index(inner, path, paths);
              } else if (value instanceof double[] numbers && numbers.length > LONG) {
                paths.putIfAbsent(Arrays.hashCode(numbers), path);
              }
            });
  }

  private static Map<String, @Nullable Object> columns(
      Table table, Fields answer, Map<Integer, List<String>> paths) {
    Map<String, @Nullable Object> columns = new LinkedHashMap<>();
    ((Fields) Objects.requireNonNull(Fields.of(table).get("columns")))
        .asMap()
        .forEach(
            (name, cells) -> {
              List<String> path =
                  cells instanceof double[] numbers ? paths.get(Arrays.hashCode(numbers)) : null;
              columns.put(
                  name,
                  path != null && Objects.deepEquals(cells, answer.get(path.toArray()))
                      ? new Reference(path)
                      : cells);
            });
    return columns;
  }

  /** Whether a field's value is what {@link #write} gives. */
  static boolean isStored(@Nullable Object value) {
    return value instanceof Fields stored
        && stored.asMap().get("version") instanceof Number
        && stored.asMap().get("parts") instanceof Fields;
  }

  static Tables read(Fields stored, Fields answer) {
    if (stored.number("version") > VERSION) {
      throw new InputException(
          "The result's tables were saved by a newer Aleator, in version "
              + stored.get("version")
              + " of their format.");
    }
    Tables tables = Tables.none().main(String.valueOf(stored.get("main")));
    for (String name : ((Fields) Objects.requireNonNull(stored.get("parts"))).asMap().keySet()) {
      if (stored.get("parts", name, "columns") instanceof Fields columns) {
        tables =
            Objects.equals(stored.get("parts", name, "shown"), true)
                ? tables.shown(name, table(columns, answer))
                : tables.detail(name, () -> table(columns, answer));
      } else {
        Tables found = Tabulation.of(answer);
        tables = found.names().contains(name) ? tables.with(name, found) : tables;
      }
    }
    return tables;
  }

  private static Table table(Fields stored, Fields answer) {
    List<Column> columns = new ArrayList<>();
    stored
        .asMap()
        .forEach(
            (name, cells) ->
                columns.add(
                    Tabulation.column(
                        name,
                        cells instanceof Fields reference
                                && reference.get("field") instanceof List<?> path
                            ? answer.get(path.toArray())
                            : cells)));
    return Table.of(columns);
  }
}
