package org.aleator.learning.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.learning.points.PointCloud;
import org.osgi.service.component.annotations.Component;

/** Density estimates in one and two dimensions. */
@Component
@Command(
    name = "learning:density",
    summary = "Estimates a density",
    example = "--data examples/data/cars.csv --columns mpg --at 20")
public final class DensityCommand implements Operation<DensityCommand.Options> {
  public record Options(
      Source source,
      @Option("Where to evaluate it: numbers, or in two dimensions pairs; by default on a grid")
          Optional<Matrix> at,
      @Option("A table of points, in place of --at") Optional<Table> newdata,
      @Option(
              value =
                  "The points along each side of the grid; by default 512, or 40 in two dimensions",
              min = 2,
              max = 2000)
          Optional<Integer> points,
      @Option("The estimator") DensityEstimator method) {}

  /**
   * The density at the points that were given; or else on a grid, with the point at which it is
   * greatest there.
   */
  public record Answer(
      Optional<Object> value,
      @Inline Map<String, Object> parameters,
      Optional<Point> mode,
      int rows,
      int omitted,
      @Detail Map<String, double[]> curve) {}

  @Override
  public Answer run(Options options, Run run) {
    Source.Sample sample = options.source().read(Optional.empty(), run);
    int d = sample.names().size();
    if (d > 2) {
      throw new InputException(
          "A density takes one or two columns, and there are " + d + ". Pick them with --columns.");
    }
    if (options.at().isPresent() && options.newdata().isPresent()) {
      throw new InputException("Give --at or --newdata, not both.");
    }
    DensityEstimator.Density density = options.method().estimate(sample.x(), run);
    Optional<Matrix> given =
        options
            .at()
            .map(at -> points(at, d))
            .or(() -> options.newdata().map(table -> PointCloud.of(table, sample.names())));
    Matrix points =
        given.orElseGet(() -> grid(sample.x(), options.points().orElse(d == 1 ? 512 : 40)));
    double[] values = new double[points.rows()];
    PointCloud.forEach(
        values.length, run, i -> values[i] = density.at().applyAsDouble(points.row(i)));
    Map<String, Object> parameters = new LinkedHashMap<>();
    density.parameters().forEach((name, numbers) -> parameters.put(name, plain(numbers)));
    Map<String, double[]> curve = new LinkedHashMap<>();
    IntStream.range(0, d).forEach(j -> curve.put(j == 0 ? "x" : "y", points.column(j)));
    curve.put("density", values);
    return new Answer(
        given.map(at -> plain(values)),
        parameters,
        given.isPresent()
            ? Optional.empty()
            : Optional.of(
                Point.of(
                    sample.names(), points.row(PointCloud.best(values.length, i -> values[i])))),
        sample.x().rows(),
        sample.omitted(),
        curve);
  }

  private static Object plain(double[] numbers) {
    return numbers.length == 1 ? (Object) numbers[0] : numbers;
  }

  private static Matrix points(Matrix at, int d) {
    int count = at.requireFinite().values().length;
    if (at.columns() != d && count != d && !(d == 1 && at.rows() == 1)) {
      throw new InputException(
          "--at needs " + d + " coordinates for each point, and is " + at.shape() + ".");
    }
    return Matrix.wrap(count / d, d, at.values());
  }

  /** Over the data, and a margin of three times the normal reference bandwidth. */
  private static Matrix grid(Matrix x, int side) {
    int d = x.columns();
    double[] margin =
        Arrays.stream(PointCloud.sd(x))
            .map(sd -> sd > 0 ? 3 * sd * Math.pow(x.rows(), -1.0 / (d + 4)) : 1)
            .toArray();
    double[] low =
        IntStream.range(0, d)
            .mapToDouble(j -> Arrays.stream(x.column(j)).min().orElseThrow() - margin[j])
            .toArray();
    double[] high =
        IntStream.range(0, d)
            .mapToDouble(j -> Arrays.stream(x.column(j)).max().orElseThrow() + margin[j])
            .toArray();
    return Matrix.tabulate(
        d == 1 ? side : side * side,
        d,
        (i, j) -> {
          int step = j == 0 ? i % side : i / side;
          return low[j] + (high[j] - low[j]) * step / (side - 1);
        });
  }
}
