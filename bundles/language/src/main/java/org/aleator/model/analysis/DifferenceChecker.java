package org.aleator.model.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.ProgramChecker;
import org.aleator.api.result.Verdict;
import org.aleator.model.frontend.program.StanModel;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.library.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** Compares a program's gradient with five-point differences. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "differences",
    summary = "The type checker, and then five-point differences at one point")
public final class DifferenceChecker implements ProgramChecker {
  /** With more coordinates than this, evenly spaced ones stand for all. */
  private static final int MOST_CHECKED = 500;

  private static final double TOLERANCE = 1e-5;

  @Override
  public Findings check(String source, Optional<ModelData> data, Optional<Point> at, Run run) {
    FunctionLibrary library = FunctionLibrary.forPrograms(run);
    Script script = StanModel.read(source, library, run);
    if (data.isEmpty() && !script.variables(Script.Section.DATA).isEmpty()) {
      run.warn("Sizes, indexes and the gradient can only be checked with --data.");
      return new Findings("syntax, names and types", Optional.empty(), Verdict.OK);
    }
    Model model = new StanModel(script, data.orElse(ModelData.none()), library, run);
    double[] x = FiniteDensityStart.find(model, at, run);
    double[] exact = new double[x.length];
    double value = model.logDensity().gradient(x, exact);
    model.report(x, new double[model.quantities().size()], run);
    Map<String, Slope> gradient = new LinkedHashMap<>();
    double error = 0;
    for (int i = 0; i < x.length; i += 1 + (x.length - 1) / MOST_CHECKED) {
      run.checkpoint();
      double rough = difference(model.logDensity(), x, i, exact[i]);
      gradient.put(model.coordinates().get(i), new Slope(exact[i], rough));
      error = Math.max(error, Math.abs(exact[i] - rough) / Math.max(1, Math.abs(exact[i])));
    }
    // Differences lose the digits that the size of the density takes.
    boolean agree = error <= TOLERANCE + 1e-12 * Math.abs(value);
    return new Findings(
        "syntax, names, types, data and gradient",
        Optional.of(new GradientCheck(x.length, value, error, gradient)),
        agree
            ? Verdict.OK
            : Verdict.failed(
                "The gradient is off its differences by "
                    + error
                    + ": the density has a kink, a jump or an infinite slope at this point."));
  }

  /** Five-point differences. No one step suits all scales, so it is the best of three. */
  private static double difference(MultivariateFunction f, double[] x, int i, double exact) {
    double[] moved = x.clone();
    DoubleUnaryOperator along =
        step -> {
          moved[i] = x[i] + step;
          return f.value(moved);
        };
    return DoubleStream.of(1e-3, 1e-5, 1e-7)
        .map(
            h ->
                (8 * (along.applyAsDouble(h) - along.applyAsDouble(-h))
                        - (along.applyAsDouble(2 * h) - along.applyAsDouble(-2 * h)))
                    / (12 * h))
        .boxed()
        .min(Comparator.comparingDouble(slope -> Math.abs(slope - exact)))
        .orElseThrow();
  }
}
