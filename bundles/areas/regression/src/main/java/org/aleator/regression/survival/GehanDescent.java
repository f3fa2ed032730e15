package org.aleator.regression.survival;

import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.iteration.Iteration;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.Estimate;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Curvature;
import org.aleator.regression.penalized.PenalizedDescent;
import org.aleator.regression.penalized.QuadraticLoss;
import org.aleator.regression.penalties.ConvexPenalties;

/** Minimises the smoothed Gehan loss, which is convex. */
final class GehanDescent {
  private GehanDescent() {}

  /**
   * Newton's method with step halving. It ends when a full step could gain no more than rounding.
   */
  static Estimate newton(GehanLoss loss, double[] start, Run run) {
    double[] b = start;
    GehanLoss.Evaluation here = loss.at(b, GehanLoss.Extra.HESSIAN);
    Iteration iteration = new Iteration(Stopping.of(0, 200), run);
    while (iteration.next()) {
      // Far from the minimum no pair may be near enough to bend the loss.
      double ridge = 1e-10 * (here.value() + Vectors.largest(here.hessian().diagonal()));
      double[] gradient = here.gradient();
      double[] step =
          Curvature.of(here.hessian().plus(ridge, Matrix.identity(b.length)), 0)
              .map(curvature -> curvature.solve(gradient))
              .orElse(gradient);
      if (Vectors.dot(step, gradient) <= 1e-13 * here.value()) {
        return new Estimate(Vectors.plus(b, -1, step), iteration.count(), Verdict.OK);
      }
      double share = Math.min(1, (1 + Vectors.norm(b)) / Vectors.norm(step));
      GehanLoss.Evaluation next = loss.at(Vectors.plus(b, -share, step), GehanLoss.Extra.HESSIAN);
      for (int halvings = 0;
          halvings < 50 && !(next.value() <= here.value() * (1 + 1e-12));
          halvings++) {
        share /= 2;
        next = loss.at(Vectors.plus(b, -share, step), GehanLoss.Extra.HESSIAN);
      }
      b = Vectors.plus(b, -share, step);
      here = next;
    }
    return new Estimate(
        b,
        iteration.count(),
        Verdict.notConverged("Newton's method did not reach the minimum of the loss."));
  }

  /**
   * Adds lambda times the L1 norm, with a factor for each coefficient. Each step minimises the
   * quadratic bound that H'' &le; phi(0) gives, from a point carried ahead by momentum.
   */
  static Estimate lasso(
      GehanLoss loss, double lambda, double[] factors, Stopping stopping, Run run) {
    double[] b = new double[factors.length];
    double[] ahead = b;
    Matrix bound = loss.at(b, GehanLoss.Extra.HESSIAN_BOUND).hessian();
    int[][] blocks =
        IntStream.range(0, b.length).mapToObj(j -> new int[] {j}).toArray(int[][]::new);
    Iteration iteration = new Iteration(stopping, run);
    for (int streak = 0; iteration.next(); streak++) {
      GehanLoss.Evaluation here = loss.at(ahead, GehanLoss.Extra.NONE);
      double[] next = ahead.clone();
      boolean solved =
          new PenalizedDescent(
                  new QuadraticLoss.OfHessian(bound, Vectors.scaled(-1, here.gradient())),
                  new ConvexPenalties.Lasso(),
                  blocks,
                  factors,
                  next,
                  run)
              .solve(lambda, 1e-24 * here.value());
      double[] step = Vectors.plus(next, -1, ahead);
      double[] travel = Vectors.plus(next, -1, b);
      streak = Vectors.dot(step, bound.times(travel)) < 0 ? 0 : streak;
      ahead = Vectors.plus(next, streak / (streak + 3.0), travel);
      b = next;
      if (solved) {
        iteration.moved(Vectors.norm(step), Vectors.norm(b), Vectors.norm(step));
      }
    }
    return new Estimate(b, iteration.count(), iteration.verdict());
  }
}
