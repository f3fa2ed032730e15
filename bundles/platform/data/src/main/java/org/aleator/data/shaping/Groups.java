package org.aleator.data.shaping;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;

/** The rows of a table that agree in some columns, in sorted order. A missing value sorts last. */
public final class Groups {
  private final List<Column> keys;
  private final Levels levels;
  private final int[] sizes;

  private Groups(List<Column> keys, Levels levels) {
    this.keys = keys;
    this.levels = levels;
    this.sizes = levels.sizes();
  }

  /** By the named columns. With none, all the rows are one group. */
  public static Groups of(Table table, List<String> by) {
    List<Column> keys = by.stream().map(table::column).distinct().toList();
    return new Groups(
        keys,
        keys.stream()
            .map(Levels::of)
            .reduce(Levels::then)
            .orElseGet(
                () -> new Levels(new int[table.rowCount()], Math.min(1, table.rowCount()), false)));
  }

  /** The group of each row. The array is not to be changed. */
  int[] codes() {
    return levels.codes();
  }

  int count() {
    return sizes.length;
  }

  int size(int group) {
    return sizes[group];
  }

  /** The rows of each group. */
  int[][] members() {
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    int[] filled = new int[count()];
    int[] codes = codes();
    for (int row = 0; row < codes.length; row++) {
      members[codes[row]][filled[codes[row]]++] = row;
    }
    return members;
  }

  /** A row for each group: its keys, and its size {@code n}. */
  Table counts() {
    int[] firsts = new int[count()];
    Arrays.fill(firsts, -1);
    int[] codes = codes();
    for (int row = 0, found = 0; found < firsts.length; row++) {
      if (firsts[codes[row]] < 0) {
        firsts[codes[row]] = row;
        found++;
      }
    }
    return Table.of(keys.stream().map(key -> key.rows(firsts)).toList())
        .beside(List.of(Column.of("n", Arrays.stream(sizes).asDoubleStream().toArray())));
  }
}
