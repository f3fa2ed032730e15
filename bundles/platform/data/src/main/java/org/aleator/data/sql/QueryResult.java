package org.aleator.data.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.jspecify.annotations.Nullable;

/** A table of DuckDB's rows: numbers and dates keep their types, and anything else is its text. */
final class QueryResult {
  private static final double MILLISECONDS = 86_400_000;
  private static final double LONG_DIGITS = 1e15;

  private QueryResult() {}

  static Table table(ResultSet rows, Run run) throws SQLException {
    ResultSetMetaData description = rows.getMetaData();
    List<Cells> columns = new ArrayList<>();
    for (int j = 1; j <= description.getColumnCount(); j++) {
      columns.add(new Cells(description.getColumnTypeName(j), j));
    }
    for (int row = 0; rows.next(); row++) {
      if (row % 4096 == 0) {
        run.checkpoint();
      }
      for (Cells column : columns) {
        column.add(rows, row);
      }
    }
    Table table = Table.of();
    for (Cells column : columns) {
      table = table.beside(List.of(column.named(description.getColumnLabel(column.place))));
    }
    return table;
  }

  private enum Content {
    WHOLE("U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\\(\\d+, ?0\\)"),
    REAL("FLOAT|DOUBLE|DECIMAL\\([\\d, ]+\\)"),
    DATE("DATE"),
    TIMESTAMP("TIMESTAMP(_[MN]?S)?"),
    ZONED("TIMESTAMP WITH TIME ZONE"),
    BOOLEAN("BOOLEAN"),
    BYTES("BLOB"),
    TEXT(".*");

    private final String types;

    Content(String types) {
      this.types = types;
    }
  }

  /** One column as it is read. */
  private static final class Cells {
    private final Content content;
    private final int place;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final List<@Nullable String> text = new ArrayList<>();
    private final Map<Integer, BigInteger> longIntegers = new HashMap<>();
    private final Map<String, String> shared = new HashMap<>();

    Cells(String type, int place) {
      this.content =
          Stream.of(Content.values())
              .filter(kind -> type.matches(kind.types))
              .findFirst()
              .orElse(Content.TEXT);
      this.place = place;
    }

    void add(ResultSet rows, int row) throws SQLException {
      switch (content) {
        case WHOLE, REAL -> {
          double value = rows.getDouble(place);
          numbers.add(rows.wasNull() ? Double.NaN : value);
          if (content == Content.WHOLE && Math.abs(value) >= LONG_DIGITS) {
            longIntegers.put(row, new BigInteger(rows.getString(place)));
          }
        }
        case DATE ->
            addTime(
                Optional.ofNullable(rows.getObject(place, LocalDate.class))
                    .map(day -> day.atStartOfDay().toInstant(ZoneOffset.UTC)));
        case TIMESTAMP ->
            addTime(
                Optional.ofNullable(rows.getObject(place, LocalDateTime.class))
                    .map(time -> time.toInstant(ZoneOffset.UTC)));
        case ZONED ->
            addTime(
                Optional.ofNullable(rows.getObject(place, OffsetDateTime.class))
                    .map(OffsetDateTime::toInstant));
        case BOOLEAN ->
            text.add(
                rows.getObject(place) instanceof Boolean truth ? (truth ? "TRUE" : "FALSE") : null);
        case BYTES -> addText(rows.getObject(place) == null ? null : decoded(rows.getBytes(place)));
        case TEXT -> addText(rows.getString(place));
      }
    }

    private void addTime(Optional<Instant> time) {
      numbers.add(time.map(known -> known.toEpochMilli() / MILLISECONDS).orElse(Double.NaN));
    }

    /** The first distinct values are shared between their rows, as categories are few. */
    private void addText(@Nullable String cell) {
      if (cell != null && shared.size() < 1 << 16) {
        shared.putIfAbsent(cell, cell);
      }
      text.add(cell == null ? null : shared.getOrDefault(cell, cell));
    }

    /** Older writers of Parquet do not mark their text as text. */
    private static String decoded(byte[] bytes) {
      try {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        return "0x" + HexFormat.of().formatHex(bytes);
      }
    }

    Column named(String name) {
      double[] x = numbers.build().toArray();
      return switch (content) {
        case WHOLE, REAL ->
            longIntegers.isEmpty()
                ? Column.of(name, x)
                : Column.ofValues(
                    name,
                    IntStream.range(0, x.length)
                        .<Object>mapToObj(
                            row ->
                                longIntegers.containsKey(row)
                                    ? longIntegers.get(row)
                                    : (Object) x[row])
                        .toList());
        case DATE, TIMESTAMP, ZONED -> Column.ofDates(name, x);
        case BOOLEAN, BYTES, TEXT -> Column.ofText(name, text.toArray(String[]::new));
      };
    }
  }
}
