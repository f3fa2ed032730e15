package org.aleator.api.facade;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.data.Table;

/** Makes tables, as {@code data:read} does. */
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

  private Table table(Object source) {
    return call.with("data", source).answer("data:read", Table.class);
  }
}
