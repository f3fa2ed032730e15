package org.aleator.api.learning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * A density estimate at some points.
 *
 * @param columns the one or two columns that it is of
 * @param parameters what was chosen or fitted, such as the bandwidth
 * @param points a row for each point
 * @param values the density at each
 * @param mode if the points are a grid: the one at which the density is greatest
 * @param rows how many rows were used
 * @param omitted how many were left out for a missing value
 */
public record DensityFit(
    List<String> columns,
    Map<String, double[]> parameters,
    Matrix points,
    double[] values,
    Optional<Point> mode,
    int rows,
    int omitted)
    implements Shown, Tabulated, Illustrated {
  /** The fields of a result, in which a list of one number is that number. */
  private record Listing(
      Optional<Object> value,
      @Inline Map<String, Object> parameters,
      Optional<Point> mode,
      int rows,
      int omitted,
      @Detail Map<String, double[]> curve) {}

  @Override
  public Object shown() {
    Map<String, Object> chosen = new LinkedHashMap<>();
    parameters.forEach((name, numbers) -> chosen.put(name, plain(numbers)));
    Map<String, double[]> curve = new LinkedHashMap<>();
    curve().columns().forEach(column -> curve.put(column.name(), column.numbers()));
    return new Listing(
        mode.isPresent() ? Optional.empty() : Optional.of(plain(values)),
        chosen,
        mode,
        rows,
        omitted,
        curve);
  }

  private static Object plain(double[] numbers) {
    return numbers.length == 1 ? (Object) numbers[0] : numbers;
  }

  private Table curve() {
    Table x = Table.of(Column.of("x", points.column(0)));
    return (columns.size() == 1 ? x : x.with(Column.of("y", points.column(1))))
        .with(Column.of("density", values));
  }

  @Override
  public Tables tables() {
    Tables tables =
        mode.isPresent()
            ? Tables.none().detail("curve", this::curve)
            : Tables.none().shown("curve", curve());
    for (Map.Entry<String, double[]> parameter : parameters.entrySet()) {
      double[] numbers = parameter.getValue();
      for (int j = 0; numbers.length > 1 && j < numbers.length; j++) {
        tables = tables.summary(parameter.getKey() + "_" + (j + 1), numbers[j]);
      }
    }
    if (mode.isPresent()) {
      for (String column : columns) {
        tables = tables.summary("mode_" + column, mode.get().get(column));
      }
    }
    return tables.main("curve");
  }

  /** The curve of one column, or the shaded plane of two. */
  @Override
  public Optional<Figure> figure() {
    double[] x = points.column(0);
    if (columns.size() == 1) {
      return Optional.of(
          Figure.of(
              "Density",
              columns.get(0),
              "density",
              List.of(Layer.of(mode.isPresent() ? Mark.LINE : Mark.POINTS, "", 0, x, values))));
    }
    return Optional.of(
        Figure.of(
            "Density of " + String.join(",", columns) + ", darker where greater",
            columns.get(0),
            columns.get(1),
            List.of(new Layer(Mark.TILES, "", 0, x, points.column(1), values))));
  }
}
