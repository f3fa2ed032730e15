package org.aleator.data.tables;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.internal.HostRecords;
import org.jspecify.annotations.Nullable;

/** Tables of a host's own values, whose names and text stay as they are in Java. */
final class HostTable {
  private static final double MILLIS_IN_A_DAY = 86_400_000;

  private HostTable() {}

  /** The table of a map of columns or a list of records, if that is what the value is. */
  static Optional<Table> of(Object given) {
    if (HostRecords.isHosts(given)) {
      return of(HostRecords.components(given));
    }
    if (given instanceof Map<?, ?> map
        && !map.isEmpty()
        && map.values().stream().allMatch(HostTable::isColumn)) {
      List<Column> columns = new ArrayList<>();
      map.forEach(
          (name, cells) ->
              columns.add(
                  cells instanceof double[] numbers
                      ? Column.of(String.valueOf(name), numbers.clone())
                      : column(String.valueOf(name), items(cells))));
      return Optional.of(Table.of(columns));
    }
    if (given instanceof List<?> rows
        && !rows.isEmpty()
        && rows.stream().allMatch(HostRecords::isHosts)) {
      List<Map<String, @Nullable Object>> all = rows.stream().map(HostRecords::components).toList();
      if (all.stream().allMatch(row -> row.values().stream().allMatch(HostTable::isCell))) {
        return Optional.of(
            Table.of(
                all.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .map(
                        name ->
                            column(
                                name,
                                all.stream().<@Nullable Object>map(row -> row.get(name)).toList()))
                    .toList()));
      }
    }
    return Optional.empty();
  }

  static boolean isSequence(@Nullable Object value) {
    return value instanceof Collection<?> || (value != null && value.getClass().isArray());
  }

  /** The items of an array of any type, or of a collection. */
  static List<@Nullable Object> items(Object sequence) {
    return sequence instanceof Collection<?> items
        ? new ArrayList<>(items)
        : IntStream.range(0, Array.getLength(sequence))
            .<@Nullable Object>mapToObj(i -> Array.get(sequence, i))
            .toList();
  }

  private static boolean isColumn(@Nullable Object value) {
    return value instanceof double[]
        || (value != null
            && isSequence(value)
            && items(value).stream().allMatch(HostTable::isCell));
  }

  private static boolean isCell(@Nullable Object value) {
    return !(isSequence(value)
        || value instanceof Record
        || value instanceof Map<?, ?>
        || value instanceof Fields
        || value instanceof Result<?>);
  }

  private static Column column(String name, List<@Nullable Object> cells) {
    if (cells.stream().anyMatch(Objects::nonNull)
        && cells.stream().allMatch(cell -> cell == null || !Double.isNaN(days(cell)))) {
      return Column.ofDates(name, cells.stream().mapToDouble(HostTable::days).toArray());
    }
    return Column.ofValues(name, cells.stream().<@Nullable Object>map(HostTable::plain).toList());
  }

  /** A float is the decimal that it prints as, and a whole decimal keeps all its digits. */
  private static @Nullable Object plain(@Nullable Object cell) {
    if (cell instanceof Float number) {
      return Double.valueOf(number.toString());
    } else if (cell instanceof BigDecimal number && number.scale() == 0) {
      return number.toBigInteger();
    }
    return cell instanceof Enum<?> constant ? constant.name() : cell;
  }

  /** Days since 1970, or NaN for what is no date. A time without a zone is read as UTC. */
  private static double days(@Nullable Object cell) {
    if (cell instanceof LocalDate day) {
      return (double) day.toEpochDay();
    } else if (cell instanceof LocalDateTime time) {
      return days(time.toInstant(ZoneOffset.UTC));
    } else if (cell instanceof OffsetDateTime time) {
      return days(time.toInstant());
    } else if (cell instanceof ZonedDateTime time) {
      return days(time.toInstant());
    }
    return cell instanceof Instant time ? time.toEpochMilli() / MILLIS_IN_A_DAY : Double.NaN;
  }
}
