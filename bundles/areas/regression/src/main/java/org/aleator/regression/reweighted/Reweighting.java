package org.aleator.regression.reweighted;

import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.linear.TriangularFactors;

/** Iteratively reweighted least squares with step halving. */
public final class Reweighting {
  private Reweighting() {}

  /** What one model puts into the loop. All in terms of the linear predictor, eta. */
  public interface Scheme {
    /**
     * Fills in the working response and weights, and returns the scale on which a change of eta is
     * judged.
     */
    double linearize(double[] eta, double[] response, double[] weights);

    /** The coefficients of the working problem; NaN if it has none. */
    default double[] solve(RegressionProblem working, Run run) {
      return TriangularFactors.solve(working, run);
    }

    /** What a step must not raise; NaN where eta is not allowed. */
    double objective(double[] eta);

    /** Whether {@link #linearize} alters the objective, by estimating a scale. */
    default boolean rescales() {
      return true;
    }

    /**
     * Given a step that no longer changes the objective: why there is no estimate, if it shows
     * that.
     */
    default Optional<Verdict> diagnose(double[] step) {
      return Optional.empty();
    }
  }

  /** Iterates from a linear predictor. If that is not yet X b for some b, the start is NaN. */
  public static Estimate solve(
      double[][] x, double[] start, double[] startEta, Scheme scheme, Stopping stopping, Run run) {
    int n = startEta.length;
    RegressionProblem working = new RegressionProblem(x, new double[n], new double[n]);
    double[] step = new double[n];
    double[] b = start;
    double[] eta = startEta;
    double value =
        Double.isNaN(b[0]) || scheme.rescales() ? Double.POSITIVE_INFINITY : scheme.objective(eta);
    Iteration iteration = new Iteration(stopping, run);
    while (iteration.next()) {
      double scale = scheme.linearize(eta, working.response(), working.weights());
      double before =
          Double.isNaN(b[0])
              ? Double.POSITIVE_INFINITY
              : scheme.rescales() ? scheme.objective(eta) : value;
      double[] next = scheme.solve(working, run);
      if (!Double.isFinite(Vectors.sum(next))) {
        iteration.end(
            Verdict.failed(
                "The weighted design became singular at step "
                    + iteration.count()
                    + ": too few rows carry weight."));
        break;
      }
      double[] nextEta = DesignColumns.times(x, next, n, run);
      DesignColumns.difference(nextEta, eta, step, run);
      value = scheme.objective(nextEta);
      for (int halvings = 1;
          halvings <= 50 && !(value <= before + 1e-10 * Math.abs(before) && Double.isFinite(value));
          halvings++) {
        run.checkpoint();
        next = Vectors.plus(b, 0.5, Vectors.plus(next, -1, b));
        nextEta = Vectors.plus(eta, Math.scalb(1.0, -halvings), step);
        value = scheme.objective(nextEta);
      }
      b = next;
      eta = nextEta;
      double moved = Vectors.largest(step) / scale;
      if (!Double.isNaN(b[0])) {
        iteration.moved(moved, 1, moved);
      }
      if (moved > 1e-4 && Math.abs(before - value) <= 1e-9 * (Math.abs(value) + 0.1)) {
        scheme.diagnose(step).ifPresent(iteration::end);
      }
    }
    return new Estimate(b, iteration.count(), iteration.verdict());
  }
}
