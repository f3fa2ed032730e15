package org.aleator.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/** Gives tables to an answer that names none, from the shape of its fields. */
final class Tabulation {
  private Tables tables = Tables.none();

  /** The tables that could be the main one, those of details first. */
  private final List<String> details = new ArrayList<>();

  private final List<String> others = new ArrayList<>();

  private Tabulation() {}

  static Tables of(Fields answer) {
    if (answer.asMap().keySet().equals(Set.of("rows", "columns"))
        && answer.get("columns") instanceof Fields columns
        && areColumns(columns)) {
      return columns(columns).tables();
    }
    Tabulation found = new Tabulation();
    if (answer.asMap().get("estimate") instanceof Double && answer.asMap().containsKey("se")) {
      found.addEstimate(answer);
    } else {
      found.addAll("", answer, true);
    }
    found.details.addAll(found.others);
    // A saved result no longer says which of its fields were details.
    if (answer.details().isEmpty() && found.others.contains("draws")) {
      return found.tables.main("draws");
    }
    return found.details.isEmpty() ? found.tables : found.tables.main(found.details.get(0));
  }

  /** One estimate, with its standard error and any interval. */
  private void addEstimate(Fields answer) {
    Estimates one = Estimates.of(List.of("estimate"), answer.number("estimate"));
    if (answer.get("se") instanceof Double se) {
      one = one.se(se);
    }
    Fields rest = answer;
    if (answer.asMap().get("interval") instanceof double[] ends && ends.length == 2) {
      one = one.intervals(new double[] {ends[0]}, new double[] {ends[1]});
      rest = answer.without("interval");
    }
    tables = tables.shown("estimates", one.table());
    addAll("", rest, true);
  }

  private void addAll(String prefix, Fields fields, boolean shown) {
    Set<String> done = new HashSet<>();
    fields
        .asMap()
        .forEach(
            (name, value) -> {
              boolean visible = shown && !fields.details().contains(name);
              if (isScalar(value)) {
                tables =
                    visible && !prefix.isEmpty() ? tables.summary(prefix + name, value) : tables;
              } else if (!(visible && value instanceof Fields named && areScalars(named))) {
                add(prefix + name, value, visible);
              } else if (!done.contains(name)) {
                Map<String, Fields> alike = alike(named, fields);
                done.addAll(alike.keySet());
                addSideBySide(prefix, alike);
              }
            });
  }

  /** The fields that hold scalars under the same names, such as estimate and se. */
  private static Map<String, Fields> alike(Fields first, Fields parent) {
    Map<String, Fields> alike = new LinkedHashMap<>();
    parent
        .asMap()
        .forEach(
            (name, value) -> {
              if (value instanceof Fields named
                  && !parent.details().contains(name)
                  && areScalars(named)
                  && named.asMap().keySet().equals(first.asMap().keySet())) {
                alike.put(name, named);
              }
            });
    return alike;
  }

  private void addSideBySide(String prefix, Map<String, Fields> alike) {
    String first = alike.keySet().iterator().next();
    List<String> labels = List.copyOf(alike.values().iterator().next().asMap().keySet());
    String label = alike.containsKey("term") ? ".term" : "term";
    List<Column> columns = new ArrayList<>(List.of(Column.ofValues(label, labels)));
    alike.forEach(
        (name, named) ->
            columns.add(Column.ofValues(name, labels.stream().map(named.asMap()::get).toList())));
    tables =
        tables.shown(prefix + (first.equals("estimate") ? "estimates" : first), Table.of(columns));
  }

  private void add(String name, @Nullable Object value, boolean shown) {
    boolean likelyMain = !shown || name.startsWith("value");
    if (value instanceof Fields fields) {
      Collection<@Nullable Object> values = fields.asMap().values();
      if (values.isEmpty()) {
        return;
      } else if (fields.asMap().get("columns") instanceof Fields columns && areColumns(columns)) {
        put(name, () -> columns(columns), shown, true);
      } else if (values.stream().allMatch(Fields.class::isInstance)) {
        put(name, () -> Table.ofRecords("name", fields.asMap()), shown, true);
      } else if (areColumns(fields)) {
        put(name, () -> columns(fields), shown, likelyMain || sizeOf(values.iterator().next()) > 4);
      } else {
        addAll(name + "_", fields, shown);
      }
    } else if (isColumn(value)) {
      put(name, () -> Table.of(column(name, value)), shown, likelyMain);
    } else if (value instanceof List<?> items) {
      addItems(name, items, shown, likelyMain);
    }
  }

  private void addItems(String name, List<?> items, boolean shown, boolean likelyMain) {
    if (items.stream().allMatch(Fields.class::isInstance)) {
      put(name, () -> Table.ofRecords(items), shown, true);
    } else if (items.stream().allMatch(row -> isNumbers(row) && sizeOf(row) == sizeOf(items.get(0)))
        && sizeOf(items.get(0)) > 0) {
      Matrix matrix =
          Matrix.of(items.stream().map(row -> column("", row).numbers()).toArray(double[][]::new));
      tables = shown ? tables.shown(name, matrix) : tables.detail(name, matrix);
      noteAsCandidate(name, shown, likelyMain);
    } else {
      put(name, () -> pairs(items), shown, false);
    }
  }

  private void put(String name, Supplier<Table> table, boolean shown, boolean couldBeMain) {
    tables = shown ? tables.shown(name, table.get()) : tables.detail(name, table);
    noteAsCandidate(name, shown, couldBeMain);
  }

  private void noteAsCandidate(String name, boolean shown, boolean couldBeMain) {
    if (couldBeMain) {
      (shown ? others : details).add(name);
    }
  }

  /** A row for each scalar at any depth, with its path. */
  static Table pairs(Object whole) {
    List<String> paths = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    collect("", whole, paths, values);
    return Table.of(Column.ofValues("field", paths), Column.ofValues("value", values));
  }

  private static void collect(
      String path, @Nullable Object value, List<String> paths, List<@Nullable Object> values) {
    String prefix = path.isEmpty() ? "" : path + "/";
    if (value instanceof Fields fields) {
      fields.asMap().forEach((name, field) -> collect(prefix + name, field, paths, values));
    } else if (value instanceof double[] numbers) {
      collect(path, Arrays.stream(numbers).boxed().toList(), paths, values);
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        collect(prefix + i, items.get(i), paths, values);
      }
    } else {
      paths.add(path);
      values.add("".equals(value) ? null : value);
    }
  }

  static Column column(String name, @Nullable Object cells) {
    return cells instanceof double[] numbers
        ? Column.of(name, numbers)
        : Column.ofValues(name, cells instanceof List<?> items ? items : List.of());
  }

  private static Table columns(Fields columns) {
    return Table.of(
        columns.asMap().entrySet().stream().map(e -> column(e.getKey(), e.getValue())).toList());
  }

  static boolean isScalar(@Nullable Object value) {
    return !(value instanceof List<?> || value instanceof double[] || value instanceof Fields);
  }

  private static boolean areScalars(Fields fields) {
    return !fields.asMap().isEmpty()
        && fields.asMap().values().stream().allMatch(Tabulation::isScalar);
  }

  private static boolean isColumn(@Nullable Object value) {
    return value instanceof double[]
        || (value instanceof List<?> items && items.stream().allMatch(Tabulation::isScalar));
  }

  private static boolean isNumbers(@Nullable Object value) {
    return value instanceof double[]
        || (value instanceof List<?> items
            && items.stream().allMatch(item -> item == null || item instanceof Number));
  }

  private static boolean areColumns(Fields fields) {
    Collection<@Nullable Object> values = fields.asMap().values();
    return values.stream().allMatch(Tabulation::isColumn)
        && values.stream().map(Tabulation::sizeOf).distinct().count() == 1;
  }

  private static int sizeOf(@Nullable Object value) {
    return value instanceof double[] numbers
        ? numbers.length
        : value instanceof List<?> items ? items.size() : 0;
  }
}
