package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.smooth.Backfitting;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Additive models. */
@Component
@Command(
    name = "regression:additive",
    summary = "Fits a sum of smooth functions",
    example =
        "--data examples/data/cars.csv --formula 'mpg ~ s(weight) + s(power) + origin' --df 4")
public final class Additive implements Operation<Additive.Options> {
  /** How the equations are solved. */
  public enum Solver {
    BACKFITTING,
    DIRECT
  }

  public record Options(
      Inputs inputs,
      @Option(value = "How the equations are solved", byDefault = "backfitting") Solver method,
      @Option(value = "The smoother of each term", byDefault = "spline") Smoother smoother,
      @Option(value = "The relative change that ends backfitting", byDefault = "1e-9", above = 0)
          double tolerance,
      @Option(value = "The most sweeps", byDefault = "5000", min = 1) int maxIterations) {}

  /** The fit, with the degrees of freedom and the standard deviation of each term. */
  public record Answer(
      double intercept,
      Point df,
      Point sd,
      double rss,
      @Nullable Double sigma,
      int iterations,
      @Inline Fitted fit,
      @Detail Map<String, double[]> terms,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run).requireTall();
    int n = design.y().length;
    double mean = Vectors.sum(design.y()) / n;
    double[] y = Arrays.stream(design.y()).map(value -> value - mean).toArray();
    Backfitting parts = begin(design, options.smoother(), y, run);
    Iteration iteration =
        new Iteration(
            new Stopping(options.tolerance(), options.maxIterations(), Stopping.Rule.RELATIVE),
            run);
    if (options.method() == Solver.DIRECT) {
      iteration.end(parts.solveDirectly(y));
    }
    while (iteration.next()) {
      double change = parts.sweep(y);
      iteration.moved(change, Vectors.largest(y), change);
    }
    List<String> names = names(design);
    Fitted fit =
        Fitted.of(
            options.inputs(),
            design,
            Arrays.stream(parts.sum()).map(value -> value + mean).toArray(),
            StoredFit.additive(design, mean, parts.curves()),
            run);
    double rss = Vectors.dot(fit.residuals(), fit.residuals());
    double[] df = parts.df();
    Map<String, double[]> terms = parts.values(names);
    return new Answer(
        mean,
        Point.of(names, df),
        Point.of(
            names,
            terms.values().stream()
                .mapToDouble(part -> Vectors.norm(part) / Math.sqrt(n - 1))
                .toArray()),
        rss,
        Coefficients.defined(Math.sqrt(rss / (n - 1 - Vectors.sum(df)))),
        iteration.count(),
        fit,
        terms,
        iteration.verdict());
  }

  static List<String> names(ModelFrame design) {
    return design.x().names().subList(1, design.x().names().size());
  }

  /** If any term is written s(x), only those are smooth; otherwise all are. */
  static Backfitting begin(ModelFrame design, Smoother smoother, double[] y, Run run) {
    if (!design.x().intercept()) {
      throw new InputException(
          "An additive model always has an intercept. Take the - 1 out of the formula.");
    }
    List<String> names = names(design);
    Coefficients.aliased(design.x().names(), FullRankFit.independent(design.problem(), run), run)
        .ifPresent(
            aliased -> {
              throw new InputException(
                  "These columns are constant, or collinear with earlier ones, so their terms are not estimable: "
                      + String.join(", ", aliased)
                      + ". Take them out.");
            });
    boolean marked = names.stream().anyMatch(name -> name.startsWith("s("));
    return new Backfitting(
        design.x(), j -> !marked || names.get(j).startsWith("s("), smoother, y, run);
  }
}
