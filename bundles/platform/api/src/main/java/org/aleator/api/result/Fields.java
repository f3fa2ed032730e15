package org.aleator.api.result;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.jspecify.annotations.Nullable;

/**
 * An answer as plain data, in order, with no tie to the bundle that computed it. A value is null
 * (undefined), a {@code String}, a {@code Boolean}, a {@code Long}, a {@code BigInteger}, a {@code
 * Double}, a {@code double[]}, a {@code List} of values, or more fields.
 */
@ConvertedBy("document")
public final class Fields {
  private final Map<String, @Nullable Object> values;
  private final Set<String> details;

  /** The answer behind the fields, if it names its tables or describes its figure. */
  private final @Nullable Object source;

  Fields(Map<String, @Nullable Object> values, Set<String> details) {
    this(Collections.unmodifiableMap(values), details, null);
  }

  private Fields(
      Map<String, @Nullable Object> values, Set<String> details, @Nullable Object source) {
    this.values = values;
    this.details = details;
    this.source = source;
  }

  /** These fields, with the tables and the figure of this answer. */
  Fields describedBy(@Nullable Object answer) {
    Object described =
        answer instanceof Fields fields
            ? fields.source
            : answer instanceof Tabulated || answer instanceof Illustrated ? answer : null;
    return described == null && source == null ? this : new Fields(values, details, described);
  }

  /**
   * The fields of a record, a map or a {@link Shown} value; anything else becomes the one field
   * {@code value}. A record's {@code essBulk} is named {@code ess_bulk}. An empty {@code Optional}
   * and a {@link Verdict} are left out, and null stays. Enums are written in lower case with
   * hyphens.
   */
  public static Fields of(Object answer) {
    return Flattening.fields(answer).describedBy(answer);
  }

  /**
   * The tables of the answer: those that it names, those saved with it, or else those that the
   * shape of its fields suggests.
   */
  public Tables tables() {
    Fields answer = answer();
    if (source instanceof Tabulated tabulated) {
      return tabulated.tables().completed(answer);
    }
    return (isSaved()
            ? StoredTables.read((Fields) Objects.requireNonNull(get(StoredTables.FIELD)), answer)
            : Tabulation.of(answer))
        .completed(answer);
  }

  /** The figure that the answer describes, if it does. */
  public Optional<Figure> figure() {
    return source instanceof Illustrated illustrated ? illustrated.figure() : Optional.empty();
  }

  /**
   * A result's fields as a file keeps them: with one more, {@code tables}, if the answer names its
   * tables.
   */
  public Fields saved() {
    if (!isResult()
        || !(source instanceof Tabulated)
        || source instanceof Table
        || values.containsKey(StoredTables.FIELD)) {
      return this;
    }
    Map<String, @Nullable Object> all = new LinkedHashMap<>(values);
    all.put(StoredTables.FIELD, StoredTables.write(tables(), answer()));
    return new Fields(all, details);
  }

  /**
   * These fields with their tables and figure made now, so that keeping them does not keep the
   * plugin that computed them.
   */
  public Fields detached() {
    if (source instanceof Table) {
      return this;
    }
    Optional<Figure> figure = figure();
    return describedBy(
        source instanceof Tabulated tabulated
            ? new Made(tabulated.tables().made(), figure)
            : figure.isEmpty() ? null : (Illustrated) () -> figure);
  }

  private record Made(Tables tables, Optional<Figure> figure) implements Tabulated, Illustrated {}

  private boolean isResult() {
    return values.get("provenance") instanceof Fields;
  }

  private boolean isSaved() {
    return isResult() && StoredTables.isStored(values.get(StoredTables.FIELD));
  }

  /** The fields of the answer itself, without those that a result sets round it. */
  private Fields answer() {
    Fields own = isResult() ? without("status", "warnings", "provenance") : this;
    return isSaved() ? own.without(StoredTables.FIELD) : own;
  }

  /** The fields by name, in order. */
  public Map<String, @Nullable Object> asMap() {
    return values;
  }

  /** These fields without any that are marked {@link Detail}, at any depth. */
  public Fields brief() {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (!details.contains(name)) {
            kept.put(name, briefly(value));
          }
        });
    return new Fields(kept, Set.of());
  }

  private static @Nullable Object briefly(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::briefly).toList();
    }
    return value instanceof Fields fields ? fields.brief() : value;
  }

  /** These fields without the named ones. */
  public Fields without(String... names) {
    Map<String, @Nullable Object> kept = new LinkedHashMap<>(values);
    Arrays.stream(names).forEach(kept::remove);
    return new Fields(kept, details);
  }

  /** The names of the fields that are marked {@link Detail}. */
  public Set<String> details() {
    return Collections.unmodifiableSet(details);
  }

  /**
   * The value at a path of names and of positions, which count from 0.
   *
   * @throws InputException if there is no such field
   */
  public @Nullable Object get(Object... path) {
    Object value = this;
    for (Object step : path) {
      value = child(value, step.toString());
    }
    return value;
  }

  /** The number at a path; NaN if it is undefined. */
  public double number(Object... path) {
    return toNumber(get(path), path);
  }

  /** The list of numbers at a path, or the numbers of the fields there. */
  public double[] numbers(Object... path) {
    Object value = get(path);
    if (value instanceof double[] array) {
      return array.clone();
    }
    Object items = value instanceof Fields fields ? fields.values.values() : value;
    if (items instanceof Collection<?> all) {
      return all.stream().mapToDouble(item -> toNumber(item, path)).toArray();
    }
    return new double[] {toNumber(value, path)};
  }

  private static double toNumber(@Nullable Object value, Object[] path) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value == null) {
      return Double.NaN;
    }
    throw new InputException("The field " + Arrays.toString(path) + " is not a number.");
  }

  private static @Nullable Object child(@Nullable Object parent, String name) {
    if (parent instanceof Fields fields) {
      if (!fields.values.containsKey(name)) {
        throw InputException.unknown("field", name, fields.values.keySet());
      }
      return fields.values.get(name);
    }
    int index = name.matches("\\d{1,9}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
    if (parent instanceof double[] array && index < array.length) {
      return array[index];
    }
    if (parent instanceof List<?> list && index < list.size()) {
      return list.get(index);
    }
    throw new InputException(
        "There is no field or position \"" + name + "\" in this value. Positions count from 0.");
  }

  /** Whether the other has the same fields, with the same bits in every number. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields fields && comparable(this).equals(comparable(fields));
  }

  @Override
  public int hashCode() {
    return comparable(this).hashCode();
  }

  @Override
  public String toString() {
    return comparable(this).toString();
  }

  private static Object comparable(@Nullable Object value) {
    if (value instanceof Fields fields) {
      Map<String, Object> map = new LinkedHashMap<>();
      fields.values.forEach((name, field) -> map.put(name, comparable(field)));
      return map;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::comparable).toList();
    }
    if (value instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    }
    return value == null ? Optional.empty() : value;
  }
}
