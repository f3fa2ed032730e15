package org.aleator.bootstrap.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;

/** The tables and panels that the answers share. */
final class ReplicateViews {
  private ReplicateViews() {}

  static <T> double[] each(List<T> terms, ToDoubleFunction<T> value) {
    return terms.stream().mapToDouble(value).toArray();
  }

  /** A column for each name, all as one chain. */
  static Table draws(List<String> names, List<double[]> values) {
    double[] chain = new double[values.get(0).length];
    Arrays.fill(chain, 1);
    Table table = Table.of(Column.of(".chain", chain));
    for (int j = 0; j < names.size(); j++) {
      table = append(table, Column.of(names.get(j), values.get(j)));
    }
    return table;
  }

  /** With one more column, whose name gets a dot in front while it is taken. */
  static Table append(Table table, Column column) {
    String name = column.name();
    while (table.names().contains(name)) {
      name = "." + name;
    }
    return table.with(column.named(name));
  }

  static Layer rule(String label, int color, double... at) {
    return Layer.of(Mark.RULES, label, color, Arrays.stream(at).filter(Double::isFinite).toArray());
  }

  static Panel histogram(String title, String name, double[] values, List<Layer> marks) {
    return new Panel(
        title,
        name,
        "density",
        Stream.concat(Stream.of(Layers.histogram("", values, Optional.empty())), marks.stream())
            .toList(),
        List.of());
  }
}
