package org.aleator.numerical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.MinimizationProblem.Constraint;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * The conditions of a minimum under constraints, judged in terms that no constraint's units can
 * change.
 */
public final class KarushKuhnTucker {
  private final MinimizationProblem problem;
  private final double[] x;
  private final double[] sizes;

  /** At a point of a problem. */
  public KarushKuhnTucker(MinimizationProblem problem, double[] x, Run run) {
    this.problem = problem;
    this.x = x;
    Neighborhood around = new Neighborhood(problem, x, problem.objective().value(x), run);
    if (x.length <= OptimumJudge.MOST_VARIABLES) {
      double[] hessian = new double[x.length * x.length];
      problem.objective().hessian(x, hessian);
      around.measure(hessian);
    }
    this.sizes = around.sizes(1);
  }

  /**
   * How far the point is outside the constraints: the share of its size by which it would have to
   * move, to first order, to meet the worst of them.
   */
  public double infeasibility() {
    double worst = 0;
    for (Constraint constraint : problem.constraints()) {
      double[] normal = new double[x.length];
      double c = constraint.g().gradient(x, normal);
      double excess = constraint.equality() ? Math.abs(c) : Math.max(0, c);
      worst = excess == 0 ? worst : Math.max(worst, excess / Vectors.norm(scaled(normal)));
    }
    return worst;
  }

  /** How much a function changes as the point moves by its own size, to first order. */
  public double sensitivity(MultivariateFunction g) {
    double[] normal = new double[x.length];
    g.gradient(x, normal);
    return Vectors.norm(scaled(normal));
  }

  private double[] scaled(double[] gradient) {
    return IntStream.range(0, x.length).mapToDouble(i -> gradient[i] * sizes[i]).toArray();
  }

  /**
   * Ok if the point is feasible, and the constraints that bind there balance the objective's slope.
   */
  Verdict judge(double accuracy) {
    if (!(infeasibility() <= accuracy / 10)) {
      return Verdict.notConverged("The method ended at a point that breaks a constraint.");
    }
    List<double[]> normals = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      double[] gradient = new double[x.length];
      double c = constraint.g().gradient(x, gradient);
      double[] normal = scaled(gradient);
      if (constraint.equality() || -c <= accuracy * Vectors.norm(normal)) {
        normals.add(normal);
      }
      if (constraint.equality()) {
        normals.add(Vectors.scaled(-1, normal));
      }
    }
    for (int i = 0; i < x.length; i++) {
      double near = accuracy * Math.max(Neighborhood.LEAST_SIZE, Math.abs(x[i]));
      for (int side : new int[] {-1, 1}) {
        if (Math.abs(x[i] - (side < 0 ? problem.lower() : problem.upper())[i]) <= near) {
          normals.add(DifferenceSteps.moved(new double[x.length], i, side));
        }
      }
    }
    double[] gradient = new double[x.length];
    double f = problem.objective().gradient(x, gradient);
    double[] pull = scaled(gradient);
    double[] rest = unbalanced(pull, normals);
    double left = Vectors.norm(rest);
    if (left <= 10 * accuracy * Vectors.norm(pull)) {
      return Verdict.OK;
    }
    double[] beside = Vectors.plus(x, -2 * accuracy / left, scaled(rest));
    return problem.objective().value(beside) < f - 1e-12 * Math.abs(f)
        ? Verdict.notConverged(
            "The method stalled short of the optimum: the constraints still leave the objective room to improve.")
        : Verdict.OK;
  }

  /**
   * The pull plus the normals, each times the multiplier from 0 up that leaves least; by cyclic
   * descent.
   */
  private static double[] unbalanced(double[] pull, List<double[]> normals) {
    double[] rest = pull.clone();
    double[] multipliers = new double[normals.size()];
    for (int sweep = 0; sweep < 1000; sweep++) {
      for (int k = 0; k < multipliers.length; k++) {
        double[] normal = normals.get(k);
        double change =
            Math.max(-multipliers[k], -Vectors.dot(rest, normal) / Vectors.dot(normal, normal));
        if (Double.isFinite(change)) {
          multipliers[k] += change;
          Vectors.axpy(change, normal, 0, rest, 0, rest.length);
        }
      }
    }
    return rest;
  }
}
