package org.aleator.learning.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.learning.Observations;
import org.aleator.api.linalg.Matrix;
import org.aleator.learning.points.PointCloud;

/**
 * The complete rows as points. With a label, also the sorted classes and each row's position among
 * them.
 */
record CompleteCases(
    List<String> names, Matrix x, Table table, int omitted, List<String> classes, int[] labels) {
  Column rowNumbers() {
    return table.rowNumbers();
  }

  static CompleteCases of(Observations observations, Optional<String> label, Run run) {
    Table data = observations.data();
    List<String> columns = observations.columns();
    // A spoiled column was meant to be numeric, so it must give its message and not be passed over.
    List<String> names =
        columns.isEmpty()
            ? data.columns().stream()
                .filter(column -> column.isNumeric() || column.fault().isPresent())
                .map(Column::name)
                .filter(name -> !label.equals(Optional.of(name)))
                .toList()
            : data.select(columns).names();
    if (names.isEmpty() || data.rowCount() == 0) {
      throw new InputException("The data need at least one row and one numeric column.");
    }
    Table table = data.complete(Stream.concat(names.stream(), label.stream()).toList(), run);
    Matrix x = PointCloud.of(table, names);
    int omitted = data.rowCount() - x.rows();
    if (label.isEmpty()) {
      return new CompleteCases(names, x, table, omitted, List.of(), new int[0]);
    }
    Column column = table.column(label.get());
    List<String> cells =
        IntStream.range(0, x.rows()).mapToObj(i -> String.valueOf(column.label(i))).toList();
    List<String> classes =
        cells.stream()
            .distinct()
            .sorted(
                column.isNumeric()
                    ? Comparator.comparingDouble(Double::parseDouble)
                    : Comparator.<String>naturalOrder())
            .toList();
    if (classes.size() < 2 || classes.size() > Math.min(1000, x.rows() - 1)) {
      throw new InputException(
          "The column "
              + label.get()
              + " has "
              + classes.size()
              + " classes in "
              + x.rows()
              + " rows. It needs from 2 to 1,000, and fewer than the rows.");
    }
    return new CompleteCases(
        names, x, table, omitted, classes, cells.stream().mapToInt(classes::indexOf).toArray());
  }

  /** Each column of a matrix by the names of its rows, as prefix1, prefix2 and so on. */
  static Map<String, Point> byColumn(String prefix, List<String> names, Matrix matrix) {
    Map<String, Point> all = new LinkedHashMap<>();
    IntStream.range(0, matrix.columns())
        .forEach(k -> all.put(prefix + (k + 1), Point.of(names, matrix.column(k))));
    return all;
  }
}
