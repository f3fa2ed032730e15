package org.aleator.runtime.jobs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aleator.api.Arguments;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Provenance;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.runtime.options.Words;
import org.jspecify.annotations.Nullable;

/**
 * A command's arguments as they travel to a cluster. Tables, results and other data in memory go in
 * the JDK's own types, which a worker can read before it has started a platform. Each is a list
 * that begins with its tag.
 */
public final class Cargo {
  private Cargo() {}

  /** An earlier result's answer, without the classes that made it. */
  record EarlierAnswer(@Inline Fields fields, @Unlisted Tables tables) implements Tabulated {}

  /**
   * The arguments, packed.
   *
   * @throws InputException if one is code, or another object that is not data
   */
  static Map<String, List<Object>> packed(Arguments arguments) {
    Set<String> parts = new HashSet<>(Set.of("draws"));
    arguments.get("part").forEach(part -> parts.add(part.toString()));
    Map<String, List<Object>> packed = new LinkedHashMap<>();
    for (String name : arguments.names()) {
      packed.put(
          name,
          arguments.get(name).stream()
              .map(value -> isData(value) ? pack(value, name, parts) : text(value, name))
              .toList());
    }
    return packed;
  }

  /** The arguments again. */
  public static Arguments unpacked(Map<String, List<Object>> packed) {
    Arguments arguments = Arguments.none();
    for (Map.Entry<String, List<Object>> option : packed.entrySet()) {
      for (Object value : option.getValue()) {
        arguments = arguments.and(option.getKey(), Objects.requireNonNull(unpack(value)));
      }
    }
    return arguments;
  }

  private static boolean isData(Object value) {
    return value instanceof Table
        || value instanceof Result<?>
        || value instanceof Fields
        || value instanceof Matrix
        || value instanceof List<?>
        || value instanceof Map<?, ?>
        || value.getClass().isArray();
  }

  private static Object text(Object value, String option) {
    return Words.fromText(Words.asText(Arguments.of(option, value)), "travel to a cluster")
        .get(option)
        .get(0);
  }

  private static List<@Nullable Object> tagged(String tag, @Nullable Object... contents) {
    List<@Nullable Object> list = new ArrayList<>(List.of(tag));
    Collections.addAll(list, contents);
    return list;
  }

  private static Object pack(@Nullable Object value, String option, Set<String> parts) {
    if (value == null) {
      return tagged("null");
    } else if (value instanceof Number
        || value instanceof Boolean
        || isPlainArray(value.getClass())) {
      return value;
    } else if (value instanceof Table table) {
      return tagged("table", table.columns().stream().map(Cargo::pack).toArray());
    } else if (value instanceof Matrix matrix) {
      return tagged("matrix", matrix.rows(), matrix.columns(), matrix.values());
    } else if (value instanceof List<?> items) {
      return tagged("list", items.stream().map(item -> pack(item, option, parts)).toArray());
    } else if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> entries = tagged("map");
      map.forEach(
          (key, item) ->
              Collections.addAll(entries, String.valueOf(key), pack(item, option, parts)));
      return entries;
    } else if (value instanceof Fields fields) {
      return tagged("fields", pack(fields.saved().asMap(), option, parts));
    } else if (value instanceof Result<?> result) {
      Tables tables = result.tables();
      Map<String, Object> wanted = new LinkedHashMap<>();
      tables.names().stream()
          .filter(name -> name.equals(tables.main()) || parts.contains(name))
          .forEach(name -> wanted.put(name, tables.get(name)));
      Object answer =
          result.partial().filter(Table.class::isInstance).isPresent()
              ? result.partial().orElseThrow()
              : result.fields().without("status", "warnings", "provenance").asMap();
      return tagged(
          "result",
          result.status().name(),
          pack(answer, option, parts),
          pack(wanted, option, parts),
          tables.main());
    }
    return text(value, option);
  }

  private static boolean isPlainArray(Class<?> type) {
    Class<?> element = type.getComponentType();
    return element != null
        && (element.isPrimitive() || element == String.class || isPlainArray(element));
  }

  private static Object pack(Column column) {
    @Nullable String[] cells = new String[column.size()];
    // Whole numbers beyond a double's digits keep their text, which tells them apart.
    boolean exact =
        column.isNumeric()
            && (column.isDate()
                || Arrays.stream(column.numbers()).noneMatch(x -> Math.abs(x) >= 1e15));
    if (exact) {
      return tagged(column.isDate() ? "dates" : "numbers", column.name(), column.numbers());
    }
    Arrays.setAll(cells, column::cell);
    return tagged(
        column.isNumeric() ? "digits" : "text", column.name(), cells, column.fault().orElse(""));
  }

  private static @Nullable Object unpack(@Nullable Object packed) {
    if (!(packed instanceof List<?> list)) {
      return packed;
    }
    List<?> rest = list.subList(1, list.size());
    return switch ((String) list.get(0)) {
      case "table" -> Table.of(rest.stream().map(column -> column((List<?>) column)).toList());
      case "matrix" ->
          Matrix.wrap(
              (Integer) rest.get(0), (Integer) rest.get(1), ((double[]) rest.get(2)).clone());
      case "list" -> rest.stream().map(Cargo::unpack).toList();
      case "map" -> map(list);
      case "fields" -> Fields.of(map((List<?>) rest.get(0)));
      case "result" -> result(rest);
      default -> null;
    };
  }

  private static Map<String, @Nullable Object> map(List<?> entries) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 1; i < entries.size(); i += 2) {
      map.put((String) entries.get(i), unpack(entries.get(i + 1)));
    }
    return map;
  }

  private static Result<Object> result(List<?> contents) {
    Tables tables = Tables.none().main((String) contents.get(3));
    for (Map.Entry<String, @Nullable Object> part : map((List<?>) contents.get(2)).entrySet()) {
      tables = tables.shown(part.getKey(), (Table) Objects.requireNonNull(part.getValue()));
    }
    Object answer = Objects.requireNonNull(unpack(contents.get(1)));
    return new Result<>(
        Status.valueOf((String) contents.get(0)),
        answer instanceof Table ? answer : new EarlierAnswer(Fields.of(answer), tables),
        List.of(),
        new Provenance(Provenance.FORMAT, "", Map.of(), 0, Map.of(), List.of(), 1, 0, Map.of()));
  }

  private static Column column(List<?> packed) {
    String name = (String) packed.get(1);
    if (packed.get(2) instanceof double[] numbers) {
      return packed.get(0).equals("dates")
          ? Column.ofDates(name, numbers)
          : Column.of(name, numbers);
    }
    String[] cells = (String[]) packed.get(2);
    if (packed.get(0).equals("digits")) {
      return Column.ofValues(name, Arrays.stream(cells).map(Cargo::number).toList());
    }
    String fault = (String) packed.get(3);
    return fault.isEmpty() ? Column.ofText(name, cells) : Column.spoiled(name, cells, fault);
  }

  private static @Nullable Object number(@Nullable String cell) {
    return cell == null
        ? null
        : cell.matches("-?\\d+") ? new BigInteger(cell) : Double.valueOf(cell);
  }
}
