package org.aleator.api.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.jspecify.annotations.Nullable;

/** Columns of equal length with distinct names. Immutable. Options name it by its file. */
@ConvertedBy("table")
public final class Table implements Shown, Tabulated {
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final int rowCount;

  /** Where each row stood, from 0, before any was left out; null if none was. */
  private final int @Nullable [] origins;

  private Table(List<Column> given) {
    this(given, null);
  }

  private Table(List<Column> given, int @Nullable [] origins) {
    this.origins = origins;
    rowCount = given.isEmpty() ? 0 : given.get(0).size();
    for (Column column : given) {
      if (column.size() != rowCount) {
        throw new InputException(
            "The column \""
                + column.name()
                + "\" has "
                + column.size()
                + " rows, and the first has "
                + rowCount
                + ".");
      }
      if (columns.put(column.name(), column) != null) {
        throw new InputException("Two columns are named \"" + column.name() + "\".");
      }
    }
  }

  /** A table of these columns. */
  public static Table of(List<Column> columns) {
    return new Table(columns);
  }

  /** A table of these columns. */
  public static Table of(Column... columns) {
    return new Table(List.of(columns));
  }

  /**
   * A row for each record or map, and a column for each of their fields. A field with parts becomes
   * several columns, such as {@code estimate_a} or {@code interval_lower}.
   */
  public static Table ofRecords(Collection<?> records) {
    return new Table(RecordRows.columns(records));
  }

  /** The same, with a first column of this name that holds the keys. */
  public static Table ofRecords(String label, Map<String, ? extends @Nullable Object> records) {
    List<Column> columns = new ArrayList<>(RecordRows.columns(records.values()));
    boolean taken = columns.stream().anyMatch(column -> column.name().equals(label));
    columns.add(
        0, Column.ofText(taken ? "." + label : label, records.keySet().toArray(new String[0])));
    return new Table(columns);
  }

  /**
   * The tables one under another, with a first column of this name that holds their keys. A column
   * that one of them lacks is missing in its rows.
   */
  public static Table stacked(String label, Map<?, Table> tables) {
    List<Object> keys = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>();
    tables.forEach(
        (key, table) -> {
          keys.addAll(Collections.nCopies(table.rowCount, key));
          names.addAll(table.names());
        });
    List<Column> columns = new ArrayList<>();
    columns.add(Column.ofValues(names.contains(label) ? "." + label : label, keys));
    for (String name : names) {
      boolean dates =
          tables.values().stream()
              .flatMap(table -> Stream.ofNullable(table.columns.get(name)))
              .allMatch(Column::isDate);
      List<@Nullable Object> cells = new ArrayList<>();
      for (Table table : tables.values()) {
        Column column = table.columns.get(name);
        for (int row = 0; row < table.rowCount; row++) {
          cells.add(
              column == null ? null : dates ? (Object) column.numbers()[row] : column.value(row));
        }
      }
      Column stacked = Column.ofValues(name, cells);
      columns.add(dates ? Column.ofDates(name, stacked.numbers()) : stacked);
    }
    return new Table(columns);
  }

  /**
   * The column {@code row}: the number of each row, from 1. After {@link #complete} they are the
   * numbers that the rows had before.
   */
  public Column rowNumbers() {
    return origins == null
        ? Column.counting("row", 1, rowCount)
        : Column.of("row", Arrays.stream(origins).mapToDouble(row -> row + 1).toArray());
  }

  /** The number of rows. */
  public int rowCount() {
    return rowCount;
  }

  /** The names of the columns, in order. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** The columns, in order. */
  public List<Column> columns() {
    return List.copyOf(columns.values());
  }

  /**
   * The column of this name; or else the only one whose name differs from it just in letter case or
   * spacing. A name of one letter must match exactly, since formulas use a and A for different
   * things.
   */
  public Optional<Column> find(String name) {
    Column exact = columns.get(name);
    if (exact != null || name.length() < 2) {
      return Optional.ofNullable(exact);
    }
    String wanted = folded(name);
    List<Column> near =
        columns.values().stream()
            .filter(column -> folded(column.name()).equals(wanted))
            .limit(2)
            .toList();
    return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
  }

  private static String folded(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(c -> c > ' ' && c < 128)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFC).replaceAll("\\s+", " ");
  }

  /**
   * The named column.
   *
   * @throws InputException with the nearest name, if there is none
   */
  public Column column(String name) {
    return find(name).orElseThrow(() -> InputException.unknown("column", name, names()));
  }

  /** The named columns, or all of them if none is named. */
  public Table select(List<String> names) {
    return names.isEmpty() ? this : new Table(names.stream().map(this::column).toList(), origins);
  }

  /** With this column added, or in place of the one of its name. */
  public Table with(Column column) {
    Map<String, Column> all = new LinkedHashMap<>(columns);
    all.put(column.name(), column);
    return new Table(List.copyOf(all.values()), origins);
  }

  /** With these columns after its own. One whose name this table has gets underscores after it. */
  public Table beside(List<Column> more) {
    List<Column> all = new ArrayList<>(columns.values());
    Set<String> taken = new HashSet<>(columns.keySet());
    more.forEach(column -> taken.add(column.name()));
    for (Column column : more) {
      String name = column.name();
      while (columns.containsKey(column.name()) && !taken.add(name)) {
        name += "_";
      }
      all.add(column.named(name));
    }
    return of(all);
  }

  /** These rows, in this order; they may repeat. */
  public Table rows(int[] rows) {
    return new Table(columns.values().stream().map(column -> column.rows(rows)).toList());
  }

  /**
   * The rows with no missing cell in the named columns. A warning counts those left out.
   *
   * @throws InputException if no row is left
   */
  public Table complete(Collection<String> names, Run run) {
    boolean[] gap = new boolean[rowCount];
    Set<String> gappy = new LinkedHashSet<>();
    for (String name : names) {
      Column column = column(name);
      for (int row = 0; row < rowCount; row++) {
        if (column.isMissing(row)) {
          gap[row] = true;
          gappy.add(name);
        }
      }
    }
    if (gappy.isEmpty()) {
      return this;
    }
    int[] kept = IntStream.range(0, rowCount).filter(row -> !gap[row]).toArray();
    if (kept.length == 0) {
      throw new InputException(
          "Every row has a missing value in "
              + String.join(" or ", gappy)
              + ", so no data is left.");
    }
    run.warn(
        "Left out "
            + (rowCount - kept.length)
            + " of "
            + rowCount
            + " rows, for a missing value in "
            + String.join(" or ", gappy)
            + ".");
    int[] before = origins;
    return new Table(
        rows(kept).columns(),
        before == null ? kept : Arrays.stream(kept).map(row -> before[row]).toArray());
  }

  /** This table as the one part of a result, named {@code table}. */
  @Override
  public Tables tables() {
    return Tables.none().shown("table", this).only("table");
  }

  @Override
  public Object shown() {
    Map<String, Object> cells = new LinkedHashMap<>();
    columns.forEach((name, column) -> cells.put(name, column.cells()));
    return new Contents(rowCount, cells);
  }

  @Override
  public String toString() {
    return "table of " + rowCount + " rows: " + String.join(", ", columns.keySet());
  }

  private record Contents(int rows, Map<String, Object> columns) {}
}
