package org.aleator.regression.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.regression.PathMethod;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/** Moves the one coefficient whose column is most correlated with the residuals. */
@Component
@Algorithm(
    name = "stagewise",
    summary = "Forward stagewise regression, or least-squares boosting",
    advice = "Stopping early regularises",
    literature = "Hastie, Taylor, Tibshirani and Walther (2007)")
public record Stagewise(
    @Option(value = "The fixed step; without it, the full least-squares step", above = 0)
        Optional<Double> step,
    @Option(value = "The most steps", min = 1) int steps)
    implements PathMethod {
  public Stagewise() {
    this(Optional.empty(), 1000);
  }

  @Override
  public Steps trace(double[][] x, double[] y, Run run) {
    double[] b = new double[x.length];
    double[] residuals = y.clone();
    double[] squares = DesignColumns.tabulate(x.length, j -> Vectors.dot(x[j], x[j]));
    List<double[]> path = new ArrayList<>(List.<double[]>of(b.clone()));
    for (int k = 0; k < steps; k++) {
      run.checkpoint();
      double[] full =
          DesignColumns.tabulate(
              x.length, j -> squares[j] == 0 ? 0 : Vectors.dot(x[j], residuals) / squares[j]);
      int j = DesignColumns.least(x.length, i -> -full[i] * full[i] * squares[i]);
      double move = step.isPresent() ? Math.copySign(step.get(), full[j]) : full[j];
      if (move * (2 * full[j] - move) * squares[j] <= 1e-24 * Vectors.dot(y, y)) {
        return new Steps(path, Verdict.OK);
      }
      b[j] += move;
      Vectors.axpy(-move, x[j], 0, residuals, 0, y.length);
      path.add(b.clone());
    }
    run.warn(
        "The path stops after "
            + steps
            + " steps, short of least squares. Raise --steps to go on.");
    return new Steps(path, Verdict.OK);
  }
}
