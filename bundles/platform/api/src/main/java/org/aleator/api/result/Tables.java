package org.aleator.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The named tables of a result, which are also called its parts, in order. Immutable.
 *
 * <p>The usual parts have the same names and columns in every area: {@code estimates} (see {@link
 * Estimates}), {@code rows}, {@code draws} and {@code trace}. The platform adds two to every
 * result: {@code summary}, one row of the answer's scalars, and {@code fields}, a row for each
 * value that the answer holds.
 */
public final class Tables {
  static final String SUMMARY = "summary";
  static final String FIELDS = "fields";

  private static final Tables NONE = new Tables(Map.of(), Map.of(), FIELDS);

  private final Map<String, Part> parts;
  private final Map<String, @Nullable Object> scalars;
  private final String main;

  private record Part(Supplier<Table> table, boolean shown, boolean matrix) {}

  private Tables(Map<String, Part> parts, Map<String, @Nullable Object> scalars, String main) {
    this.parts = parts;
    this.scalars = scalars;
    this.main = main;
  }

  /** No tables yet. */
  public static Tables none() {
    return NONE;
  }

  /** With a table that is printed, and written into documents. */
  public Tables shown(String name, Table table) {
    return with(name, new Part(() -> table, true, false));
  }

  /** With a matrix that is printed. A file holds it bare, without a header. */
  public Tables shown(String name, Matrix matrix) {
    return with(name, new Part(() -> columnsOf(matrix), true, true));
  }

  /** With a table that is made only when it is asked for, and is not printed. */
  public Tables detail(String name, Supplier<Table> table) {
    return with(name, new Part(table, false, false));
  }

  /** With a matrix that is not printed. A file holds it bare, without a header. */
  public Tables detail(String name, Matrix matrix) {
    return with(name, new Part(() -> columnsOf(matrix), false, true));
  }

  /** With one more scalar in the summary, beside those that are fields of the answer. */
  public Tables summary(String name, @Nullable Object value) {
    Map<String, @Nullable Object> more = new LinkedHashMap<>(scalars);
    more.put(name, value);
    return new Tables(parts, more, main);
  }

  /** With this as the main table. Without one, the main table is {@code fields}. */
  public Tables main(String name) {
    return new Tables(parts, scalars, name);
  }

  /** The name of the table that {@code --out FILE.csv} writes and {@code --data} reads. */
  public String main() {
    return main;
  }

  /** The names, in order. */
  public List<String> names() {
    return List.copyOf(parts.keySet());
  }

  /**
   * The named table.
   *
   * @throws InputException if there is none
   */
  public Table get(String name) {
    return part(name).table().get();
  }

  /** Whether the named table is printed. */
  public boolean isShown(String name) {
    return part(name).shown();
  }

  /** Whether the named table is a bare matrix, whose columns V1, V2 and so on have no own names. */
  public boolean isMatrix(String name) {
    return part(name).matrix();
  }

  /** The named table alone, as the one that is printed and the main one. */
  public Tables only(String name) {
    Part part = part(name);
    Table table = part.table().get();
    Tables one = NONE.with(name, new Part(() -> table, true, part.matrix())).main(name);
    return name.equals(SUMMARY)
        ? one
        : one.detail(SUMMARY, () -> Table.of(Column.of("rows", table.rowCount())));
  }

  private Part part(String name) {
    Part part = parts.get(name);
    if (part == null) {
      throw new InputException(
          "The result has no part \"" + name + "\". It has: " + String.join(", ", names()) + ".");
    }
    return part;
  }

  private Tables with(String name, Part part) {
    Map<String, Part> more = new LinkedHashMap<>(parts);
    more.put(name, part);
    return new Tables(more, scalars, main);
  }

  /** With the named part of the others. */
  Tables with(String name, Tables others) {
    return with(name, others.part(name));
  }

  /** With the two parts that every result has, unless the answer gives its own. */
  Tables completed(Fields answer) {
    Tables all = this;
    if (!parts.containsKey(SUMMARY)) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      answer
          .asMap()
          .forEach(
              (name, value) -> {
                if (Tabulation.isScalar(value) && !answer.details().contains(name)) {
                  row.put(name, value);
                }
              });
      row.putAll(scalars);
      all = row.isEmpty() ? all : shown(SUMMARY, Table.ofRecords(List.of(row)));
    }
    return parts.containsKey(FIELDS) ? all : all.detail(FIELDS, () -> Tabulation.pairs(answer));
  }

  /** With every table made now, so that none holds on to the code that makes it. */
  Tables made() {
    Map<String, Part> all = new LinkedHashMap<>(parts);
    parts.forEach(
        (name, part) -> {
          if (!part.matrix()) {
            Table table = part.table().get();
            all.put(name, new Part(() -> table, part.shown(), false));
          }
        });
    Map<String, @Nullable Object> plain = Fields.of(scalars).asMap();
    return new Tables(Collections.unmodifiableMap(all), plain, main);
  }

  private static Table columnsOf(Matrix matrix) {
    return Table.of(
        IntStream.range(0, matrix.columns())
            .mapToObj(j -> Column.of("V" + (j + 1), matrix.column(j)))
            .toList());
  }
}
