package org.aleator.api.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;

/** The tables that several fits share. */
final class LearningTables {
  private LearningTables() {}

  /** A column for each point, and a row for each of their names. */
  static Table byColumn(String label, Map<String, Point> points) {
    return Table.of(Column.ofValues(label, names(points)))
        .beside(
            points.entrySet().stream()
                .map(entry -> Column.of(entry.getKey(), entry.getValue().values()))
                .toList());
  }

  /** After some columns with a row for each point, a column for each of their names. */
  static Table byRow(Table labels, Map<String, Point> points) {
    List<String> names = names(points);
    List<double[]> rows = points.values().stream().map(Point::values).toList();
    return labels.beside(
        IntStream.range(0, names.size())
            .mapToObj(
                j -> Column.of(names.get(j), rows.stream().mapToDouble(row -> row[j]).toArray()))
            .toList());
  }

  static List<String> names(Map<String, Point> points) {
    return points.values().iterator().next().names();
  }

  static Table scores(Column rowNumbers, Set<String> axes, Matrix scores) {
    List<Column> columns = new ArrayList<>(List.of(rowNumbers));
    axes.forEach(axis -> columns.add(Column.of(axis, scores.column(columns.size() - 1))));
    return Table.of(columns);
  }
}
