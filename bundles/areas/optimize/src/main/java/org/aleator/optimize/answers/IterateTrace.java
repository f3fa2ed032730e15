package org.aleator.optimize.answers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.Progress;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;

/**
 * An iteration's work and iterates, as results show them. The iterates are detail unless they are
 * asked for.
 */
public record IterateTrace(int iterations, long evaluations, @Inline Iterates iterates) {
  /** A column for each variable, and a last one for the value or the residual. */
  public sealed interface Iterates {
    /** The columns by name. */
    Map<String, double[]> iterates();
  }

  private record Open(Map<String, double[]> iterates) implements Iterates {}

  private record Folded(@Detail Map<String, double[]> iterates) implements Iterates {}

  /** The last number of each iterate is multiplied by the sign, and shown under the label. */
  static IterateTrace of(
      Progress progress, List<String> names, String label, double sign, boolean shown) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    int width = progress.iterates().isEmpty() ? 0 : progress.iterates().get(0).length;
    for (int j = 0; j < width; j++) {
      int column = j;
      double factor = j == width - 1 ? sign : 1;
      columns.put(
          j < width - 1 ? names.get(j) : names.contains(label) ? "(" + label + ")" : label,
          progress.iterates().stream().mapToDouble(row -> factor * row[column]).toArray());
    }
    return new IterateTrace(
        progress.iterations(),
        progress.evaluations(),
        shown ? new Open(columns) : new Folded(columns));
  }

  /** The tables with one more, {@code trace}, which is their main one if any iterates were kept. */
  Tables addTo(Tables tables) {
    Tables all =
        iterates instanceof Open
            ? tables.shown("trace", table())
            : tables.detail("trace", this::table);
    return iterates.iterates().isEmpty() ? all : all.main("trace");
  }

  private Table table() {
    Table table =
        Table.of(
            iterates.iterates().entrySet().stream()
                .map(column -> Column.of(column.getKey(), column.getValue()))
                .toList());
    return ExtraColumns.append(table, Column.counting("iteration", 0, table.rowCount()));
  }

  /** The value at each iterate, and beside it the path of the first two variables. */
  Optional<Figure> figure() {
    List<String> names = List.copyOf(iterates.iterates().keySet());
    List<double[]> all = List.copyOf(iterates.iterates().values());
    if (all.isEmpty()) {
      return Optional.empty();
    }
    double[] steps = IntStream.range(0, all.get(0).length).asDoubleStream().toArray();
    int last = names.size() - 1;
    List<Panel> panels = new ArrayList<>();
    panels.add(
        Panel.of(
            "At each iterate",
            "iteration",
            names.get(last),
            Layer.of(Mark.LINE, "", 0, steps, all.get(last))));
    if (last > 0) {
      double[] x = last == 1 ? steps : all.get(0);
      double[] y = all.get(last == 1 ? 0 : 1);
      panels.add(
          Panel.of(
              "The iterates",
              last == 1 ? "iteration" : names.get(0),
              names.get(last == 1 ? 0 : 1),
              Layer.of(Mark.LINE, "", -1, x, y),
              Layer.of(Mark.POINTS, "", 0, x, y),
              Layer.of(Mark.POINTS, "end", 1, new double[] {x[x.length - 1]}, y[y.length - 1])));
    }
    return Optional.of(new Figure(panels.size(), panels));
  }
}
