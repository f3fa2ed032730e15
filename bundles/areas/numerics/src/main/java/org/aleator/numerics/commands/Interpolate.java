package org.aleator.numerics.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerics.Interpolator;
import org.aleator.api.numerics.Knots;
import org.aleator.numerics.interpolation.Interpolation;
import org.osgi.service.component.annotations.Component;

/** The values of a curve through points. */
@Component
@Command(
    name = "numerics:interpolate",
    summary = "Interpolate between points",
    example = "--x '[0,1,2,3]' --y '[0,1,8,27]' --at '[0.5,1.5]'",
    parts = {"curve", "rows", "knots"})
public final class Interpolate implements Operation<Interpolate.Options> {
  public record Options(
      NumberOptions source,
      @Option("The values at --x") Optional<double[]> y,
      @Option("Where to evaluate: a number or a vector") double[] at,
      @Option("The curve") Interpolator method) {}

  @Override
  public Interpolation run(Options options, Run run) {
    List<double[]> columns = options.source().complete(options.y(), run);
    if (columns.size() != 2) {
      throw new InputException("Give the points as --x and --y, or as --data with two --columns.");
    }
    double[] at = Matrix.ofColumn(options.at()).requireFinite().values();
    Knots knots = new Knots(columns.get(0), columns.get(1));
    return Interpolation.of(knots, options.method().through(knots, run), at, run);
  }
}
