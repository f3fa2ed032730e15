package org.aleator.model.commands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.model.frontend.program.StanModel;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.library.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** Checks a Stan program. */
@Component
@Command(
    name = "model:check",
    summary = "Check a Stan program, and its gradient against differences",
    example = "--model examples/models/schools.stan --data examples/data/schools.json")
public final class CheckProgram implements Operation<CheckProgram.Options> {
  /** With more coordinates than this, evenly spaced ones stand for all. */
  private static final int MOST_CHECKED = 500;

  private static final int MOST_TRIES = 100;
  private static final double TOLERANCE = 1e-5;

  public record Options(
      @Option(value = "The file of the program", positional = true) String model,
      @Option("Stan JSON, or a table; without the data that it needs, only the text is checked")
          Optional<ModelData> data,
      @Option("Further data, as N=3,y=[1,2,3]") Scope let,
      @Option("The parameters at which to check, as a=1,b=[0,0]; what is left out is random")
          Optional<Point> at) {}

  private record Slope(double exact, double differences) {}

  private record Text(String checked) {}

  /**
   * The error is the largest gap between the two gradients, relative to their size if that is over
   * 1.
   */
  private record Answer(
      String checked,
      int dimension,
      double value,
      double error,
      Map<String, Slope> gradient,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    ModelData data = options.data().orElse(ModelData.none()).with(options.let());
    FunctionLibrary library = FunctionLibrary.forPrograms(run);
    Script script = StanModel.read(options.model(), library, run);
    if (options.data().isEmpty()
        && data.values().asMap().isEmpty()
        && !script.variables(Script.Section.DATA).isEmpty()) {
      run.warn("Sizes, indexes and the gradient can only be checked with --data.");
      return new Text("syntax, names and types");
    }
    Model model = new StanModel(script, data, library, run);
    double[] x = start(model, options.at(), run);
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
    return new Answer(
        "syntax, names, types, data and gradient",
        x.length,
        value,
        error,
        gradient,
        agree
            ? Verdict.OK
            : Verdict.failed(
                "The gradient is off its differences by "
                    + error
                    + ": the density has a kink, a jump or an infinite slope at this point."));
  }

  /** A point of finite density, nearer the origin with every try. */
  static double[] start(Model model, Optional<Point> given, Run run) {
    double[] x = new double[model.coordinates().size()];
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      double radius = 1 - (double) attempt / MOST_TRIES;
      Arrays.setAll(x, i -> radius * (2 * run.stream().uniform() - 1));
      given.ifPresent(values -> model.place(values, x, run));
      if (Double.isFinite(model.logDensity().value(x))) {
        return x;
      }
    }
    throw new InputException(
        "No point with a finite log density was found in "
            + MOST_TRIES
            + " tries. "
            + model.explain(x, run).orElse(""));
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
