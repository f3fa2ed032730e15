package org.aleator.regression.smooth;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.regression.AceFit;
import org.aleator.api.regression.AdditiveFit;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.NonparametricRegression;
import org.aleator.api.regression.SmoothFit;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.regression.design.EnumNames;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.StoredFit;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.FullRankFit;
import org.osgi.service.component.annotations.Component;

/** Fits one smoother to a scatter plot, or several by backfitting. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "standard",
    summary = "Scatter-plot smooths, additive models and ACE",
    literature = "Breiman and Friedman (1985)")
public final class StandardSmoothing implements NonparametricRegression {
  /** How the equations of an additive model are solved. */
  public enum Solver {
    BACKFITTING,
    DIRECT
  }

  @Override
  public SmoothFit smooth(
      ModelSpecification model, Smoother smoother, Optional<TraceMethod> estimator, Run run) {
    ModelFrame design = ModelFrame.plain(model, run);
    if (design.x().slopes().length != 1) {
      throw new InputException(
          "A smoother takes one numeric column, as in y ~ x. For more there is regression:additive.");
    }
    double[] x = design.x().slopes()[0];
    int n = x.length;
    SmoothTerm term = SmoothTerm.of(smoother, x, design.y(), run);
    Smoother.Smooth smooth = term.smooth(design.y());
    Trace trace =
        estimator.isEmpty()
            ? new Trace(term.tuned().df().getAsDouble(), Optional.empty(), Verdict.OK)
            : estimator
                .get()
                .of(
                    LinearMap.of(
                        n, (y, out) -> System.arraycopy(term.smooth(y).fitted(), 0, out, 0, n)),
                    run);
    if (!trace.verdict().isOk()) {
      run.warn("The degrees of freedom are in doubt. " + trace.verdict().reason());
    }
    FittedValues fit =
        RowFits.of(
            design, smooth.fitted(), StoredFit.additive(design, 0, List.of(smooth.curve()), run));
    double rss = Vectors.dot(fit.residuals(), fit.residuals());
    double left = n - trace.value() > 1e-6 ? n - trace.value() : Double.NaN;
    if (Double.isNaN(left)) {
      run.warn("The fit interpolates the data, so it cannot estimate the noise.");
    }
    return new SmoothFit(
        Point.of(List.of(term.tuned().parameter()), term.tuned().amount()),
        trace.value(),
        trace.se(),
        rss,
        WaldInference.defined(Math.sqrt(rss / left)),
        WaldInference.defined(n * rss / (left * left)),
        fit,
        x,
        model.formula(),
        term::unitErrors);
  }

  @Override
  public AdditiveFit additive(
      ModelSpecification model, Smoother smoother, String solver, Stopping stopping, Run run) {
    boolean direct = EnumNames.parse(Solver.class, "solver", solver) == Solver.DIRECT;
    ModelFrame design = ModelFrame.plain(model, run).requireTall();
    int n = design.y().length;
    double mean = Vectors.sum(design.y()) / n;
    double[] y = Arrays.stream(design.y()).map(value -> value - mean).toArray();
    Backfitting parts = begin(design, smoother, y, run);
    Iteration iteration = new Iteration(stopping, run);
    if (direct) {
      iteration.end(parts.solveDirectly(y));
    }
    while (iteration.next()) {
      double change = parts.sweep(y);
      iteration.moved(change, Vectors.largest(y), change);
    }
    List<String> names = design.x().slopeNames();
    FittedValues fit =
        RowFits.of(
            design,
            Arrays.stream(parts.sum()).map(value -> value + mean).toArray(),
            StoredFit.additive(design, mean, parts.curves(), run));
    double rss = Vectors.dot(fit.residuals(), fit.residuals());
    double[] df = parts.df();
    Map<String, double[]> terms = parts.values(names);
    Map<String, double[]> predictors = new LinkedHashMap<>();
    names.forEach(name -> predictors.put(name, design.x().slopes()[predictors.size()]));
    return new AdditiveFit(
        mean,
        Point.of(names, df),
        Point.of(
            names,
            terms.values().stream()
                .mapToDouble(part -> Vectors.norm(part) / Math.sqrt(n - 1))
                .toArray()),
        rss,
        WaldInference.defined(Math.sqrt(rss / (n - 1 - Vectors.sum(df)))),
        iteration.count(),
        fit,
        terms,
        predictors,
        iteration.verdict());
  }

  @Override
  public AceFit ace(ModelSpecification model, Smoother smoother, Stopping stopping, Run run) {
    ModelFrame design = ModelFrame.plain(model, run).requireTall();
    double[] y = design.y();
    if (Arrays.stream(y).allMatch(value -> value == y[0])) {
      throw new InputException("The response is constant, so it has no correlation.");
    }
    double[] theta = standardized(y, run);
    Backfitting parts = begin(design, smoother, theta, run);
    SmoothTerm response = SmoothTerm.flexible(smoother, y, parts.sum(), run);
    Iteration iteration = new Iteration(stopping, run);
    while (iteration.next()) {
      double[] next = standardized(response.smooth(parts.sum()).fitted(), run);
      if (Vectors.largest(next) == 0) {
        iteration.end(
            Verdict.undefined("No transformation of the response is correlated with the terms."));
        break;
      }
      double change = Math.max(parts.sweep(next), Vectors.largest(Vectors.plus(next, -1, theta)));
      theta = next;
      iteration.moved(change, 1, change);
    }
    double[] phi = parts.sum();
    double correlation = Vectors.dot(theta, standardized(phi, run)) / y.length;
    StoredFit stored = StoredFit.additive(design, 0, parts.curves(), run);
    return new AceFit(
        correlation,
        correlation * correlation,
        iteration.count(),
        RowFits.of(design, phi, Vectors.plus(theta, -1, phi), stored, Optional.empty()),
        theta,
        parts.values(design.x().slopeNames()),
        iteration.verdict());
  }

  private static double[] standardized(double[] x, Run run) {
    return Conditioning.of(new double[][] {x}, true, true, run).columns()[0];
  }

  /** If any term is written s(x), only those are smooth; otherwise all are. */
  private static Backfitting begin(ModelFrame design, Smoother smoother, double[] y, Run run) {
    if (!design.x().intercept()) {
      throw new InputException(
          "An additive model always has an intercept. Take the - 1 out of the formula.");
    }
    List<String> names = design.x().slopeNames();
    WaldInference.aliased(design.x().names(), FullRankFit.independent(design.problem(), run), run)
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
