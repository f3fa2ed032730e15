package org.aleator.api.facade;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.data.CorrelationMatrix;
import org.aleator.api.data.Table;

/** Makes, shapes and summarises tables, as the {@code data} commands do. */
public final class DataSources extends Request<DataSources> {
  DataSources(Call call) {
    super(call, DataSources::new);
  }

  /** The table in a file of any format that the commands read. */
  public Table read(Path file) {
    return table(file);
  }

  /** A table of columns by name, each an array or a list. */
  public Table ofColumns(Map<String, ?> columns) {
    return table(columns);
  }

  /** A table with a row for each record or map. */
  public Table ofRows(Collection<?> rows) {
    return table(rows);
  }

  /** A table with a row for each record or map of the stream. */
  public Table ofRows(Stream<?> rows) {
    return table(rows);
  }

  /** The remaining rows of a query's result, which stays open. */
  public Table ofResultSet(ResultSet rows) {
    return table(rows);
  }

  /**
   * With more columns, each given as {@code NAME = FORMULA}. The option {@code by} works within
   * groups.
   */
  public Table derive(Table table, String... columns) {
    return call.with("data", table)
        .with("derive", (Object[]) columns)
        .answer("data:read", Table.class);
  }

  /** The rows that meet a condition. */
  public Table filter(Table table, String condition) {
    return call.with("data", table).with("filter", condition).answer("data:read", Table.class);
  }

  /** Sorted by these columns; {@code -x} sorts from the greatest down. */
  public Table sort(Table table, String... keys) {
    return call.with("data", table).with("sort", (Object[]) keys).answer("data:read", Table.class);
  }

  /** A row for each group: its keys, its size {@code n}, and each {@code NAME = FORMULA}. */
  public Table aggregate(Table table, List<String> by, String... statistics) {
    return call.with("data", table)
        .with("by", by.toArray())
        .with("stat", (Object[]) statistics)
        .answer("data:aggregate", Table.class);
  }

  /** The correlations of these columns, or of all those of numbers. */
  public CorrelationMatrix correlation(Table table, String... columns) {
    return call.with("data", table)
        .with("columns", (Object[]) columns)
        .answer("data:correlation", CorrelationMatrix.class);
  }

  /**
   * One SQL query, which needs DuckDB.
   *
   * @param tables by name, each a {@link Table} or the {@link Path} of a file
   */
  public Table query(String sql, Map<String, ?> tables) {
    return call.with("sql", sql).with("table", tables).answer("data:query", Table.class);
  }

  private Table table(Object source) {
    return call.with("data", source).answer("data:read", Table.class);
  }
}
