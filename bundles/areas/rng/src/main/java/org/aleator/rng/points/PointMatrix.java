package org.aleator.rng.points;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.rng.Points;

/** Points of the unit cube, one in each row. */
public record PointMatrix(Matrix values) implements Tabulated, Illustrated {
  /** The first n points. */
  public static PointMatrix of(Points points, int n, int dimension, Run run) {
    double[] column = new double[n];
    double[] all = new double[n * dimension];
    for (int j = 0; j < dimension; j++) {
      run.checkpoint();
      points.fill(j, 0, column, n);
      for (int i = 0; i < n; i++) {
        all[i * dimension + j] = column[i];
      }
    }
    return new PointMatrix(Matrix.wrap(n, dimension, all));
  }

  @Override
  public Tables tables() {
    List<Column> columns =
        IntStream.range(0, values.columns())
            .mapToObj(j -> Column.of("x" + (j + 1), values.column(j)))
            .toList();
    return Tables.none().shown("points", Table.of(columns)).main("points");
  }

  @Override
  public Optional<Figure> figure() {
    double[] first = values.column(0);
    return Optional.of(
        values.columns() == 1
            ? Figure.of(
                "The points",
                "coordinate 1",
                "density",
                List.of(Layers.histogram("", first, Optional.empty())))
            : Figure.of(
                "The points",
                "coordinate 1",
                "coordinate 2",
                List.of(Layer.of(Mark.POINTS, "", 0, first, values.column(1)))));
  }
}
