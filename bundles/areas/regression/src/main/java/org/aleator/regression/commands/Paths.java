package org.aleator.regression.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.PathMethod;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** Paths from the empty model to least squares. */
@Component
@Command(
    name = "regression:path",
    summary = "Traces the coefficients from zero to least squares",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight + power + origin'")
public final class Paths implements Operation<Paths.Options> {
  public record Options(
      Inputs inputs,
      @Option(value = "Whether to scale the columns to variance 1", byDefault = "true")
          boolean standardize,
      @Option(value = "The step whose fit is reported; by default the last", min = 0)
          Optional<Integer> at,
      @Option("The method") PathMethod method) {}

  /**
   * Each point of the path. Lambda is the largest correlation with the residuals, on the scale of
   * the lasso's penalty.
   */
  public record Points(double[] lambda, double[] norm, double[] rss, List<double[]> coefficients) {}

  /**
   * The fit at one step. The actions are the columns in the order in which they enter (+) and leave
   * (-).
   */
  public record Answer(
      @Inline Coefficients coefficients,
      int steps,
      List<String> actions,
      double rss,
      @Inline Fitted fit,
      @Detail Points path,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run);
    CentredFrame data = CentredFrame.of(design, options.standardize(), run);
    double[][] x = data.x().columns();
    int n = data.y().length;
    PathMethod.Steps steps = options.method().trace(x, data.y(), run);
    List<double[]> path = steps.coefficients();
    int at = options.at().orElse(path.size() - 1);
    if (at >= path.size()) {
      throw new InputException(
          "The path has " + (path.size() - 1) + " steps, so --at cannot be " + at + ".");
    }
    Points points =
        new Points(
            new double[path.size()],
            new double[path.size()],
            new double[path.size()],
            path.stream().map(data::restore).toList());
    List<String> actions = new ArrayList<>();
    for (int k = 0; k < path.size(); k++) {
      run.checkpoint();
      double[] b = path.get(k);
      double[] r = Vectors.plus(data.y(), -1, DesignColumns.times(x, b, n, run));
      points.lambda()[k] =
          Vectors.largest(DesignColumns.tabulate(x.length, j -> Vectors.dot(x[j], r))) / n;
      points.norm()[k] = Arrays.stream(b).map(Math::abs).sum();
      points.rss()[k] = Vectors.dot(r, r);
      for (int j = 0; k > 0 && j < b.length; j++) {
        if ((b[j] == 0) != (path.get(k - 1)[j] == 0)) {
          actions.add((b[j] == 0 ? "-" : "+") + data.name(j));
        }
      }
    }
    double[] b = points.coefficients().get(at);
    return new Answer(
        Coefficients.of(design.x().names(), b),
        path.size() - 1,
        actions,
        points.rss()[at],
        Fitted.linear(options.inputs(), design, Link.IDENTITY, b, run),
        points,
        steps.verdict());
  }
}
