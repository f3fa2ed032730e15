package org.aleator.regression.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.PathFit;
import org.aleator.api.regression.PathMethod;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.links.PowerLinks;

/** Follows a path on centred columns, and reports it for the original ones. */
final class CoefficientPath {
  private CoefficientPath() {}

  static PathFit fit(
      ModelSpecification model,
      boolean standardize,
      Optional<Integer> step,
      PathMethod method,
      Run run) {
    ModelFrame design = ModelFrame.plain(model, run);
    CentredFrame data = CentredFrame.of(design, standardize, run);
    double[][] x = data.x().columns();
    int n = data.y().length;
    PathMethod.Steps steps = method.trace(x, data.y(), run);
    List<double[]> path = steps.coefficients();
    int at = step.orElse(path.size() - 1);
    if (at < 0 || at >= path.size()) {
      throw new InputException(
          "The path has " + (path.size() - 1) + " steps, so --at cannot be " + at + ".");
    }
    PathFit.StepPath points =
        new PathFit.StepPath(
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
    return new PathFit(
        CoefficientTable.of(design.x().names(), b),
        path.size() - 1,
        List.copyOf(actions),
        points.rss()[at],
        RowFits.linear(design, PowerLinks.IDENTITY, b, run),
        points,
        steps.verdict());
  }
}
