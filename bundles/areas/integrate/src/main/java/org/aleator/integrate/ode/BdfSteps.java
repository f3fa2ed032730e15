package org.aleator.integrate.ode;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallLu;

/** Backward differentiation formulas of orders 1 to 5 with varying steps, on F(t, y, y') = 0. */
final class BdfSteps {
  private static final int HIGHEST_ORDER = 5;
  private static final int MOST_NEWTON_STEPS = 6;

  private final DaeSolver.Residuals residuals;
  private final Marching march;
  private final int n;
  private final PastValues past = new PastValues();

  /** The derivatives of the leading block of F by y and by y'. */
  private final double[][] byState;

  private final double[][] byRate;
  private boolean fresh;
  private boolean stale = true;

  BdfSteps(DaeSolver.Residuals residuals, InitialValueProblem problem, Run run) {
    this.residuals = residuals;
    this.march = new Marching(problem, run);
    this.n = problem.blockSize();
    this.byState = new double[n][];
    this.byRate = new double[n][];
  }

  /**
   * The first step is tiny and is not tested, since it also brings algebraic states onto their
   * equations.
   */
  OdeSolution solve(double[] initialRates) {
    double t = march.problem.start();
    past.push(t, march.problem.initial());
    int order = 1;
    int unchanged = 0;
    int accepted = 0;
    for (double h = Math.max(64 * Math.ulp(t), 1e-3 * march.firstStep(initialRates, 1));
        march.goesOn(t, h); ) {
      double next = t + 1.001 * h >= march.lastTime() ? march.lastTime() : t + h;
      double[] predicted = past.at(Math.min(order + 1, Math.max(1, accepted)), next);
      Optional<double[]> found = correct(order, next, predicted);
      double error =
          found.isEmpty()
              ? Double.POSITIVE_INFINITY
              : accepted < 2 ? 0 : error(order, next, found.get());
      if (error > 1) {
        h =
            (next - t)
                * (found.isEmpty()
                    ? (fresh ? 0.25 : 1)
                    : Marching.growth(2 * error, order + 1, 0.8));
        stale = found.isEmpty() || stale;
        order = unchanged < 0 && order > 1 ? order - 1 : order;
        unchanged = Math.min(0, unchanged) - (found.isEmpty() ? 0 : 1);
        continue;
      }
      double[] y = found.orElseThrow();
      int points = order + 1;
      unchanged = Math.max(0, unchanged) + 1;
      if (++accepted > 2 && unchanged > order) {
        int best = order;
        double growth = Marching.growth(4 * error, order + 1, 1e3);
        for (int other = Math.max(1, order - 1);
            other <= Math.min(Math.min(order + 1, HIGHEST_ORDER), accepted - 2);
            other++) {
          double its = Marching.growth(6 * error(other, next, y), other + 1, 1e3);
          if (its > growth) {
            growth = its;
            best = other;
          }
        }
        if (growth > 1.2 || growth < 0.9 || best != order) {
          h *= Math.min(growth, best == 1 ? 10 : 2);
          order = best;
          unchanged = 0;
        }
      }
      t = next;
      fresh = false;
      past.push(t, y);
      march.accept(t, when -> past.at(points, when));
    }
    return march.solution();
  }

  /** What a formula of this order would be off by, from how far its predictor is. */
  private double error(int order, double t, double[] y) {
    return march.error(y, past.at(order + 1, t), y) * (t - past.time(0)) / (t - past.time(order));
  }

  /** Newton's method with a Jacobian that is kept for as long as it serves. */
  private Optional<double[]> correct(int order, double t, double[] predicted) {
    double weight = past.leadingWeight(order, t);
    double[] y = predicted.clone();
    if (stale) {
      differentiate(t, y, past.slope(order, t, y));
    }
    SmallLu matrix =
        SmallLu.of(
            IntStream.range(0, n * n)
                .mapToDouble(i -> byState[i % n][i / n] + weight * byRate[i % n][i / n])
                .toArray(),
            n);
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
      double[] step = evaluate(t, y, past.slope(order, t, y));
      for (int block = 0; block < y.length; block += n) {
        matrix.solve(step, block);
      }
      double[] moved = Vectors.plus(y, -1, step);
      double change = march.error(moved, y, moved);
      y = moved;
      if (change < (i == 0 ? 1e-3 : 0.1)) {
        return Optional.of(y);
      } else if (i > 1 && !(change < before)) {
        break;
      }
      before = change;
    }
    return Optional.empty();
  }

  private void differentiate(double t, double[] y, double[] rates) {
    double[] base = evaluate(t, y, rates);
    double floor =
        Math.min(1, march.problem.absoluteTolerance() / march.problem.relativeTolerance());
    double size = Vectors.largest(Arrays.copyOf(base, n));
    for (int j = 0; j < n; j++) {
      double[] moved = y.clone();
      moved[j] += 1e-8 * Math.max(Math.abs(y[j]), 1e-2 * floor);
      byState[j] =
          Vectors.scaled(1 / (moved[j] - y[j]), Vectors.plus(evaluate(t, moved, rates), -1, base));
      moved = rates.clone();
      moved[j] += 1e-6 * Math.max(Math.abs(rates[j]), Math.max(size, floor));
      byRate[j] =
          Vectors.scaled(1 / (moved[j] - rates[j]), Vectors.plus(evaluate(t, y, moved), -1, base));
    }
    stale = false;
    fresh = true;
  }

  private double[] evaluate(double t, double[] y, double[] rates) {
    double[] out = new double[y.length];
    residuals.at(t, y, rates, out);
    march.evaluations++;
    return out;
  }
}
