package org.aleator.api.function;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.ConvertedBy;
import org.aleator.api.InputException;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;

/** Numbers by name, in order. Immutable. Options write it as {@code a=1,b=2}. */
@ConvertedBy("point")
public final class Point implements Shown {
  private final List<String> names;
  private final double[] values;
  private final Map<String, Integer> places = new HashMap<>();

  private Point(List<String> names, double[] values) {
    names.forEach(name -> places.put(name, places.size()));
    if (names.size() != values.length || places.size() != values.length) {
      throw new InputException(
          values.length + " values need as many distinct names, not " + names + ".");
    }
    this.names = List.copyOf(names);
    this.values = values.clone();
  }

  /** These names with these values. */
  public static Point of(List<String> names, double... values) {
    return new Point(names, values);
  }

  /** The names. */
  public List<String> names() {
    return names;
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** The named value. */
  public double get(String name) {
    Integer index = places.get(name);
    if (index == null) {
      throw InputException.unknown("value named", name, names);
    }
    return values[index];
  }

  @Override
  public Object shown() {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      byName.put(names.get(i), values[i]);
    }
    return byName;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && names.equals(that.names)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The point as an option would take it. */
  @Override
  public String toString() {
    return IntStream.range(0, values.length)
        .mapToObj(i -> names.get(i) + "=" + values[i])
        .collect(Collectors.joining(","));
  }
}
