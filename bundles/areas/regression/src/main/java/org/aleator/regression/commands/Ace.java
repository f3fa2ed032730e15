package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.Map;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.smooth.Backfitting;
import org.aleator.regression.smooth.SmoothTerm;
import org.osgi.service.component.annotations.Component;

/** Alternating conditional expectations (Breiman and Friedman, 1985). */
@Component
@Command(
    name = "regression:ace",
    summary = "Finds the transformations with maximal correlation",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power'")
public final class Ace implements Operation<Ace.Options> {
  public record Options(
      Inputs inputs,
      @Option(value = "The smoother", byDefault = "loess") Smoother smoother,
      @Option(value = "The change that ends the iteration", byDefault = "1e-7", above = 0)
          double tolerance,
      @Option(value = "The most iterations", byDefault = "5000", min = 1) int maxIterations) {}

  /**
   * The maximal correlation. The fit and its predictions are of the transformed response, theta,
   * which has variance 1.
   */
  public record Answer(
      double correlation,
      double rSquared,
      int iterations,
      @Inline Fitted fit,
      @Detail double[] theta,
      @Detail Map<String, double[]> terms,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run).requireTall();
    double[] y = design.y();
    if (Arrays.stream(y).allMatch(value -> value == y[0])) {
      throw new InputException("The response is constant, so it has no correlation.");
    }
    double[] theta = standardized(y);
    Backfitting parts = Additive.begin(design, options.smoother(), theta, run);
    SmoothTerm response = SmoothTerm.flexible(options.smoother(), y, parts.sum(), run);
    Iteration iteration =
        new Iteration(Stopping.of(options.tolerance(), options.maxIterations()), run);
    while (iteration.next()) {
      double[] next = standardized(response.smooth(parts.sum()).fitted());
      double change = Math.max(parts.sweep(next), Vectors.largest(Vectors.plus(next, -1, theta)));
      theta = next;
      iteration.moved(change, 1, change);
    }
    double[] phi = parts.sum();
    double correlation = Vectors.dot(theta, standardized(phi)) / y.length;
    StoredFit model = StoredFit.additive(design, 0, parts.curves());
    return new Answer(
        correlation,
        correlation * correlation,
        iteration.count(),
        new Fitted(
            y.length,
            design.omitted(),
            options.inputs().predict(model, 0.95, run),
            phi,
            Vectors.plus(theta, -1, phi),
            model),
        theta,
        parts.values(Additive.names(design)),
        iteration.verdict());
  }

  private static double[] standardized(double[] x) {
    double mean = Vectors.sum(x) / x.length;
    double sd = Math.sqrt(Vectors.centredDot(x, mean, x, mean, x.length) / x.length);
    return Arrays.stream(x).map(value -> (value - mean) / sd).toArray();
  }
}
