package org.aleator.data.shaping;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Table;

/** A stable sort of a table's rows, with missing values last in either direction. */
public final class Sorting {
  private Sorting() {}

  /** The column that a key names. A minus before it sorts from the greatest down. */
  public static String column(String key, Table table) {
    return key.startsWith("-") && table.find(key).isEmpty() ? key.substring(1) : key;
  }

  /** By the first key, then by the second, and so on. */
  public static Table by(List<String> keys, Table table) {
    int[] rows = IntStream.range(0, table.rowCount()).toArray();
    for (int k = keys.size() - 1; k >= 0; k--) {
      String name = column(keys.get(k), table);
      Levels levels = Levels.of(table.column(name));
      rows = (name.equals(keys.get(k)) ? levels : levels.reversed()).sorted(rows);
    }
    return table.rows(rows);
  }
}
