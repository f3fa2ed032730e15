package org.aleator.plot.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.internal.LevelOrder;
import org.jspecify.annotations.Nullable;

/**
 * The rows that share each value of a column, in the order of the values. Rows without one are a
 * last group, so that none is left out.
 *
 * @param column the column's name
 */
public record Grouping(String column, List<String> names, List<int[]> rows) {
  /** As many groups as the palette tells apart. */
  public static final int MOST_COLOURS = 50;

  /** As many groups as an axis has room to name. */
  public static final int MOST_CATEGORIES = 170;

  /** By a column that may have at most so many values. */
  public static Grouping of(Column key, int most) {
    Comparator<Integer> order =
        key.isNumeric()
            ? Comparator.<Integer>comparingDouble(row -> key.numbers()[row] + 0.0)
                .thenComparing(row -> String.valueOf(key.label(row)))
            : Comparator.<Integer, @Nullable String>comparing(
                key::label, Comparator.nullsLast(LevelOrder.ORDER));
    Map<Integer, IntStream.Builder> groups = new TreeMap<>(order);
    for (int row = 0; row < key.size(); row++) {
      groups.computeIfAbsent(row, first -> IntStream.builder()).add(row);
      if (groups.size() > most) {
        throw new InputException(
            "The column "
                + key.name()
                + " has more than "
                + most
                + " values, too many to tell apart. Group them first, as by data:read --derive 'g = cut(x, 5)'.");
      }
    }
    if (groups.isEmpty()) {
      throw new InputException("The table has no rows, so there is nothing to draw.");
    }
    return new Grouping(
        key.name(),
        groups.keySet().stream()
            .map(row -> Objects.requireNonNullElse(key.label(row), "(missing)"))
            .toList(),
        groups.values().stream().map(members -> members.build().toArray()).toList());
  }

  /** By colour; without a column, so many rows are one group without a name. */
  public static Grouping of(Optional<Column> key, int rows) {
    return key.map(column -> of(column, MOST_COLOURS))
        .orElseGet(
            () -> new Grouping("", List.of(""), List.of(IntStream.range(0, rows).toArray())));
  }

  /** The same groups, in the order in which they first appear. */
  public Grouping asGiven() {
    List<Integer> order =
        IntStream.range(0, count())
            .boxed()
            .sorted(Comparator.comparingInt(k -> rows.get(k).length == 0 ? 0 : rows.get(k)[0]))
            .toList();
    return new Grouping(
        column, order.stream().map(names::get).toList(), order.stream().map(rows::get).toList());
  }

  /** How many groups there are. */
  public int count() {
    return names.size();
  }

  /** A column's numbers in one group. */
  public double[] values(Column of, int group) {
    double[] all = of.numbers();
    return Arrays.stream(rows.get(group)).mapToDouble(row -> all[row]).toArray();
  }

  /** The group of each row. */
  public int[] ofEachRow() {
    int[] groups = new int[rows.stream().mapToInt(members -> members.length).sum()];
    for (int k = 0; k < count(); k++) {
      for (int row : rows.get(k)) {
        groups[row] = k;
      }
    }
    return groups;
  }

  /** A layer of points for each group. */
  public List<Layer> points(Column x, Column y) {
    return IntStream.range(0, count())
        .mapToObj(k -> Layer.of(Mark.POINTS, names.get(k), k, values(x, k), values(y, k)))
        .toList();
  }
}
