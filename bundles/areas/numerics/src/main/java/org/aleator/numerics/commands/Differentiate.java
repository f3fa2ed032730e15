package org.aleator.numerics.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The derivative of a formula, or each of its partial derivatives. */
@Component
@Command(
    name = "numerics:derivative",
    summary = "Differentiate a formula at a point",
    example = "--f 'exp(x) * sin(x)' --at 1 --method richardson")
public final class Differentiate implements Operation<Differentiate.Options> {
  public record Options(
      @Option("The formula") String f,
      @Option("The point: a number, or x=1,y=2") String at,
      @Option("Constants, as a=1,b=2") Scope let,
      @Option("How to differentiate") Differentiator method) {}

  private record Gradient(Point value, Optional<Point> error, int evaluations, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Formula formula = run.use(Language.class).formula(options.f(), options.let(), run);
    if (!options.at().contains("=")) {
      double[] at = (double[]) run.use(Converter.class, "vector").convert(options.at(), run);
      if (at.length != 1) {
        throw new InputException("--at takes one number, or named ones as x=1,y=2.");
      }
      return shown(options.method().at(formula.univariate(), at[0], run));
    }
    Point at = (Point) run.use(Converter.class, "point").convert(options.at(), run);
    MultivariateFunction f = formula.function(at.names());
    List<Derivative> parts =
        IntStream.range(0, at.names().size())
            .mapToObj(i -> options.method().at(new Slice(f, at, i), at.values()[i], run))
            .toList();
    if (parts.size() == 1) {
      return shown(parts.get(0));
    }
    double[] errors =
        parts.stream().flatMap(part -> part.error().stream()).mapToDouble(error -> error).toArray();
    return new Gradient(
        Point.of(at.names(), parts.stream().mapToDouble(Derivative::value).toArray()),
        errors.length == parts.size()
            ? Optional.of(Point.of(at.names(), errors))
            : Optional.empty(),
        parts.stream().mapToInt(Derivative::evaluations).sum(),
        parts.stream()
            .map(Derivative::verdict)
            .filter(verdict -> !verdict.isOk())
            .findFirst()
            .orElse(Verdict.OK));
  }

  private record Undefined(@Nullable Double value, Verdict verdict) implements Outcome {}

  private static Outcome shown(Derivative derivative) {
    return Double.isFinite(derivative.value())
        ? derivative
        : new Undefined(null, derivative.verdict());
  }

  /** The function along one axis through a point. */
  private record Slice(MultivariateFunction f, Point through, int axis)
      implements UnivariateFunction {
    private double[] point(double x) {
      double[] point = through.values();
      point[axis] = x;
      return point;
    }

    @Override
    public double value(double x) {
      return f.value(point(x));
    }

    @Override
    public UnivariateFunction derivative() {
      return x -> {
        double[] gradient = new double[through.names().size()];
        f.gradient(point(x), gradient);
        return gradient[axis];
      };
    }
  }
}
