package org.aleator.integrate.ode;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.aleator.api.Run;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;

/** What every stepping method shares: the error's norm, the limits, and the answer so far. */
final class Marching {
  final InitialValueProblem problem;
  private final Run run;
  private final double[] states;
  private int reached;
  private long steps;
  private long triesSinceOutput;
  private Verdict verdict = Verdict.OK;
  long evaluations;

  Marching(InitialValueProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    this.states = new double[Matrix.size(problem.times().length, problem.initial().length)];
    Arrays.fill(states, Double.NaN);
    deliver(problem.start(), t -> problem.initial());
  }

  double nextTime() {
    return problem.times()[reached];
  }

  double lastTime() {
    return problem.times()[problem.times().length - 1];
  }

  /** Whether to try a step of this length from this time. */
  boolean goesOn(double t, double h) {
    if (reached == problem.times().length) {
      return false;
    } else if ((++triesSinceOutput & 0xff) == 0) {
      run.checkpoint();
    }
    if (triesSinceOutput > problem.maxSteps()) {
      verdict =
          Verdict.notConverged(
              "The limit of "
                  + problem.maxSteps()
                  + " steps was reached at t = "
                  + t
                  + ". If the equations are stiff, use --method bdf; otherwise raise --max-steps.");
    } else if (!(h > 4 * Math.ulp(t))) {
      verdict =
          Verdict.notConverged(
              "The steps shrank to nothing at t = "
                  + t
                  + ", where the solution is infinite or the equations are undefined.");
    }
    return verdict.isOk();
  }

  /**
   * Counts a step that has reached this time, and keeps the states at the times that it has passed.
   */
  void accept(double t, DoubleFunction<double[]> solution) {
    steps++;
    deliver(t, solution);
  }

  private void deliver(double t, DoubleFunction<double[]> solution) {
    int n = problem.initial().length;
    for (; reached < problem.times().length && nextTime() <= t; reached++) {
      System.arraycopy(solution.apply(nextTime()), 0, states, reached * n, n);
      triesSinceOutput = 0;
    }
  }

  /** The greatest difference as a share of what is allowed at y; infinite if one is NaN. */
  double error(double[] a, double[] b, double[] y) {
    double worst = 0;
    for (int i = 0; i < y.length; i++) {
      worst =
          Math.max(
              worst,
              Math.abs(a[i] - b[i])
                  / (problem.absoluteTolerance() + problem.relativeTolerance() * Math.abs(y[i])));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** A first step in which the states change by so many times their tolerance. */
  double firstStep(double[] rates, double tolerances) {
    double span = lastTime() - problem.start();
    double step =
        Math.min(
            1e-3 * span, tolerances / error(rates, new double[rates.length], problem.initial()));
    return Math.max(step, 64 * Math.ulp(problem.start()));
  }

  /** What to multiply a step by, after an error that goes as this power of it. */
  static double growth(double error, int power, double most) {
    return Math.max(0.1, Math.min(most, 0.85 * Math.pow(error, -1.0 / power)));
  }

  OdeSolution solution() {
    return new OdeSolution(
        Matrix.wrap(problem.times().length, problem.initial().length, states),
        steps,
        evaluations,
        verdict);
  }
}
