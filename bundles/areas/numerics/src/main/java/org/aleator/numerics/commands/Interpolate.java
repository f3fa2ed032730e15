package org.aleator.numerics.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerics.Interpolator;
import org.aleator.api.numerics.Knots;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** The values of a curve through points. */
@Component
@Command(
    name = "numerics:interpolate",
    summary = "Interpolate between points",
    example = "--x '[0,1,2,3]' --y '[0,1,8,27]' --at '[0.5,1.5]'")
public final class Interpolate implements Operation<Interpolate.Options> {
  private static final int CURVE_POINTS = 201;

  public record Options(
      Source source,
      @Option("The values at --x") Optional<double[]> y,
      @Option("Where to evaluate: a number or a vector") double[] at,
      @Option("The curve") Interpolator method) {}

  private record Curve(double[] x, double[] y) {}

  private record Answer(Object value, @Detail Curve curve, @Detail Knots knots, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    List<double[]> columns = options.source().complete(options.y(), run);
    if (columns.size() != 2) {
      throw new InputException("Give the points as --x and --y, or as --data with two --columns.");
    }
    double[] at = Matrix.ofColumn(options.at()).requireFinite().values();
    Knots knots = new Knots(columns.get(0), columns.get(1));
    UnivariateFunction f = options.method().through(knots, run);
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
    return new Answer(
        values.length == 1 ? (Object) values[0] : values,
        new Curve(grid, Arrays.stream(grid).map(f::value).toArray()),
        knots,
        Arrays.stream(values).allMatch(Double::isFinite)
            ? Verdict.OK
            : Verdict.failed("The curve overflows."));
  }
}
