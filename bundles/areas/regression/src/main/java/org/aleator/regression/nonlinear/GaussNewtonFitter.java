package org.aleator.regression.nonlinear;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.regression.CurveFitter;
import org.aleator.api.regression.Estimate;
import org.aleator.kernels.Vectors;
import org.aleator.regression.linear.TriangularFactors;
import org.osgi.service.component.annotations.Component;

/** Solves the linear model, and halves the step until the sum of squares falls. */
@Component
@Algorithm(
    name = "gauss-newton",
    summary = "Linearises, with step halving",
    advice = "From a good start",
    literature = "Hartley (1961)")
public record GaussNewtonFitter(
    @Option(
            value = "The greatest share of the residuals that a step could still explain",
            above = 0)
        double tolerance,
    @Option(value = "The most iterations", min = 1) int maxIterations)
    implements CurveFitter {
  public GaussNewtonFitter() {
    this(1e-6, 1000);
  }

  @Override
  public Estimate fit(VectorFunction f, double[] start, Run run) {
    Linearization here = Linearization.start(f, start, run);
    int count = 0;
    for (; count < maxIterations && !here.isStationary(tolerance / 10); count++) {
      run.checkpoint();
      double[] step = TriangularFactors.solve(here.triangle());
      Optional<Linearization> next = Optional.empty();
      for (double share = 1; share > 1e-12 && next.isEmpty(); share /= 2) {
        double[] x = Vectors.plus(here.x(), share, step);
        next = Linearization.norm(f, x) < here.norm() ? Linearization.at(f, x, run) : next;
      }
      if (next.isEmpty()) {
        break;
      }
      here = next.get();
    }
    return (count < maxIterations ? here.polished(f, run) : here).estimate(count, tolerance);
  }
}
