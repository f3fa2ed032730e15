package org.aleator.regression.robust;

import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RobustLoss;
import org.aleator.kernels.Vectors;
import org.aleator.regression.extreme.InteriorPoint;
import org.aleator.regression.extreme.Lawson;
import org.aleator.regression.extreme.LeastMedian;
import org.osgi.service.component.annotations.Component;

/** The losses that have an algorithm of their own. */
public final class ExtremeLosses {
  private ExtremeLosses() {}

  /** Least absolute deviations, by interior point unless an M-estimator is named. */
  @Component
  @Algorithm(name = "l1", summary = "The sum of the absolute residuals")
  public static final class Absolute implements RobustLoss {
    @Override
    public Optional<Loss> function() {
      return Optional.of(new SmoothLosses.Power(1));
    }

    @Override
    public Optional<Solver> solver() {
      return Optional.of((problem, intercept, run) -> InteriorPoint.quantile(problem, 0.5, run));
    }

    @Override
    public double objective(double[] residuals, double scale) {
      return InteriorPoint.checkLoss(residuals, 0);
    }

    @Override
    public boolean hasStandardErrors() {
      return false;
    }
  }

  /** Chebyshev's fit, by Lawson's reweighting. */
  @Component
  @Algorithm(name = "minimax", summary = "The largest absolute residual")
  public static final class Minimax implements RobustLoss {
    @Override
    public Optional<Loss> function() {
      return Optional.empty();
    }

    @Override
    public Optional<Solver> solver() {
      return Optional.of((problem, intercept, run) -> Lawson.fit(problem, run));
    }

    @Override
    public double objective(double[] residuals, double scale) {
      return Vectors.largest(residuals);
    }
  }

  /** Least median of squares, by exact fits to sets of rows. */
  @Component
  @Algorithm(name = "least-median", summary = "The median of the squared residuals")
  public record MedianSquare(@Option(value = "The most sets of rows to try", min = 1) int samples)
      implements RobustLoss {
    /** The defaults. */
    public MedianSquare() {
      this(10_000);
    }

    @Override
    public Optional<Loss> function() {
      return Optional.empty();
    }

    @Override
    public Optional<Solver> solver() {
      return Optional.of(
          (problem, intercept, run) -> LeastMedian.fit(problem, intercept, samples, run));
    }

    @Override
    public double objective(double[] residuals, double scale) {
      return LeastMedian.objective(residuals);
    }
  }

  /** Least squares under a constraint, by interior point. */
  @Component
  @Algorithm(name = "one-sided", summary = "Squares, with no residual below 0")
  public static final class OneSided implements RobustLoss {
    @Override
    public Optional<Loss> function() {
      return Optional.empty();
    }

    @Override
    public Optional<Solver> solver() {
      return Optional.of((problem, intercept, run) -> InteriorPoint.oneSided(problem, run));
    }

    @Override
    public double objective(double[] residuals, double scale) {
      return Vectors.dot(residuals, residuals);
    }
  }
}
