package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.jspecify.annotations.Nullable;

/** The table that a value in memory stands for: a result, a list, columns by name or a matrix. */
final class ValueTable {
  private ValueTable() {}

  static Table of(Object given) {
    if (given instanceof Table table) {
      return table;
    }
    if (given instanceof double[] numbers) {
      return Table.of(Column.of("value", numbers.clone()));
    }
    Optional<Table> hosts = HostTable.of(given);
    if (hosts.isPresent()) {
      return hosts.get();
    }
    if (given instanceof List<?> items) {
      return ofItems(items);
    }
    if (given instanceof Matrix || given instanceof double[][]) {
      return Fields.of(given).tables().get("value");
    }
    if (given instanceof Result<?> || given instanceof Fields || given instanceof Map<?, ?>) {
      return ofFields(given instanceof Result<?> result ? result.fields() : Fields.of(given));
    }
    if (HostTable.isSequence(given)) {
      return of(HostTable.items(given));
    }
    throw new InputException("A table, a result, a list or the name of a file is needed.");
  }

  private static Table ofFields(Fields fields) {
    if (fields.asMap().containsKey("provenance")) {
      Tables tables = valid(fields).tables();
      return tables.get(tables.main());
    }
    Tables tables = Fields.of(Map.of("value", fields)).tables();
    return tables.get(tables.names().contains("value") ? "value" : tables.main());
  }

  private static Fields valid(Fields result) {
    if (result.asMap().get("status") instanceof String status && !status.equals("ok")) {
      throw new InputException("The result is " + status + ", and holds no valid answer.");
    }
    return result;
  }

  private static Table ofItems(List<?> items) {
    if (items.isEmpty()) {
      throw new InputException("The list is empty, so the table would have no rows.");
    }
    List<Table> tables = new ArrayList<>();
    for (Object item : items) {
      Object inner = item instanceof Result<?> result ? result.partial().orElse(null) : item;
      if (inner instanceof Table table) {
        tables.add(item instanceof Result<?> result ? ofFields(result.fields()) : table);
      }
    }
    if (tables.size() == items.size()) {
      Map<Integer, Table> numbered = new LinkedHashMap<>();
      tables.forEach(table -> numbered.put(numbered.size() + 1, table));
      return Table.stacked("result", numbered);
    }
    if (items.stream().allMatch(Result.class::isInstance)) {
      return Table.ofRecords(items.stream().map(item -> row((Result<?>) item)).toList());
    }
    if (items.stream().allMatch(item -> item instanceof List<?> || item instanceof double[])) {
      Tables found = Fields.of(items).tables();
      if (found.isMatrix("value")) {
        return found.get("value");
      }
      throw new InputException("The rows of a table must be numbers, and of one length.");
    }
    if (items.stream().allMatch(ValueTable::isRecord)) {
      return Table.ofRecords(items.stream().map(ValueTable::withResultsAsRows).toList());
    }
    if (items.stream()
        .allMatch(
            item ->
                item == null
                    || item instanceof Number
                    || item instanceof String
                    || item instanceof Boolean)) {
      return Table.of(Column.ofValues("value", items));
    }
    throw new InputException(
        "To be a table, a list must hold only numbers, only maps or only results.");
  }

  private static boolean isRecord(@Nullable Object item) {
    return item instanceof Map<?, ?> || item instanceof Fields || item instanceof Record;
  }

  /** A valid result's printed fields. One that is not valid keeps its row, with only its status. */
  private static Fields row(Result<?> result) {
    return result.status() == Status.OK
        ? result.fields().brief().without("warnings", "provenance")
        : Fields.of(Map.of("status", result.status()));
  }

  private static Object withResultsAsRows(Object record) {
    if (!(record instanceof Map<?, ?> map)) {
      return record;
    }
    Map<Object, @Nullable Object> cells = new LinkedHashMap<>();
    map.forEach(
        (name, cell) -> cells.put(name, cell instanceof Result<?> result ? row(result) : cell));
    return cells;
  }
}
