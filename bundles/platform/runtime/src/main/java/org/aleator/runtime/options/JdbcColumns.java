package org.aleator.runtime.options;

import java.sql.Date;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the remaining rows of a result set, and leaves it open. */
final class JdbcColumns {
  private JdbcColumns() {}

  /** The columns by their labels; or the value itself, if it is no result set. */
  static Object of(Object value) {
    if (!(value instanceof ResultSet rows)) {
      return value;
    }
    try {
      ResultSetMetaData about = rows.getMetaData();
      Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
      for (int j = 1; j <= about.getColumnCount(); j++) {
        if (columns.put(about.getColumnLabel(j), new ArrayList<>()) != null) {
          throw new InputException(
              "The query has two columns named \""
                  + about.getColumnLabel(j)
                  + "\". Rename one with AS.");
        }
      }
      while (rows.next()) {
        int j = 0;
        for (List<@Nullable Object> column : columns.values()) {
          Object cell = rows.getObject(++j);
          column.add(
              cell instanceof Date day
                  ? day.toLocalDate()
                  : cell instanceof Timestamp time ? time.toLocalDateTime() : cell);
        }
      }
      return columns;
    } catch (SQLException e) {
      throw new InputException("Cannot read the result set: " + e.getMessage(), e);
    }
  }
}
