package org.aleator.numerics.interpolation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Knots;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;

/**
 * The values of a curve through knots.
 *
 * @param value a number for one point, and a vector for several
 * @param rows each point with its value
 */
public record Interpolation(
    Object value, @Detail Curve curve, @Detail Knots knots, @Unlisted Curve rows, Verdict verdict)
    implements Outcome, Tabulated, Illustrated {
  private static final int CURVE_POINTS = 201;

  /** Points of the curve. */
  public record Curve(double[] x, double[] y) {
    Table table() {
      return Table.of(Column.of("x", x), Column.of("y", y));
    }
  }

  /** Of the function that passes through the knots, at some points. */
  public static Interpolation of(Knots knots, UnivariateFunction f, double[] at, Run run) {
    double lower = knots.x()[0];
    double upper = knots.x()[knots.x().length - 1];
    if (Arrays.stream(at).anyMatch(x -> x < lower || x > upper)) {
      run.warn(
          "Some of --at lies outside ["
              + lower
              + ", "
              + upper
              + "], where the curve is extrapolated.");
    }
    double[] values = Arrays.stream(at).map(f::value).toArray();
    double[] grid =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(i -> lower + (upper - lower) * i / (CURVE_POINTS - 1))
            .toArray();
    return new Interpolation(
        values.length == 1 ? (Object) values[0] : values,
        new Curve(grid, Arrays.stream(grid).map(f::value).toArray()),
        knots,
        new Curve(at, values),
        Arrays.stream(values).allMatch(Double::isFinite)
            ? Verdict.OK
            : Verdict.failed("The curve overflows."));
  }

  @Override
  public Tables tables() {
    Table points = Table.of(Column.of("x", rows.x()), Column.of("value", rows.y()));
    return (points.rowCount() > 1
            ? Tables.none().shown("rows", points)
            : Tables.none().detail("rows", () -> points))
        .detail("curve", curve::table)
        .detail("knots", new Curve(knots.x(), knots.y())::table)
        .main("curve");
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.of(
            "Interpolation",
            "x",
            "y",
            List.of(
                Layer.of(Mark.LINE, "curve", 0, curve.x(), curve.y()),
                Layer.of(Mark.POINTS, "knots", 1, knots.x(), knots.y()))));
  }
}
