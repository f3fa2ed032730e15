package org.aleator.integrate.ode;

import org.aleator.api.Run;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;

/**
 * An explicit Runge-Kutta formula of order 5, with one of order 4 that estimates its error.
 *
 * @param a the tableau's rows, of which the first is empty
 */
record EmbeddedPair(double[][] a, double[] fifth, double[] fourth) {
  OdeSolution solve(OdeSolver.Rates rates, InitialValueProblem problem, Run run) {
    Marching march = new Marching(problem, run);
    double t = problem.start();
    double[] y = problem.initial().clone();
    double[][] k = new double[a.length][y.length];
    double[] stage = new double[y.length];
    double[] rough = new double[y.length];
    // Where the last stage is at the new point, it is also the next step's first.
    boolean lastIsFirst = fifth[a.length - 1] == 0;
    rates.at(t, y, k[0]);
    march.evaluations++;
    for (double h = march.firstStep(k[0], 0.01 / problem.relativeTolerance());
        march.goesOn(t, h); ) {
      double next = t + 1.01 * h >= march.nextTime() ? march.nextTime() : t + h;
      double step = next - t;
      for (int s = 1; s < a.length; s++) {
        rates.at(t + step * combine(y, step, a[s], k, stage), stage, k[s]);
      }
      march.evaluations += a.length - 1;
      combine(y, step, fifth, k, stage);
      combine(y, step, fourth, k, rough);
      double error = march.error(stage, rough, stage);
      if (error <= 1) {
        t = next;
        System.arraycopy(stage, 0, y, 0, y.length);
        march.accept(t, when -> y);
        if (lastIsFirst) {
          System.arraycopy(k[a.length - 1], 0, k[0], 0, y.length);
        } else {
          rates.at(t, y, k[0]);
          march.evaluations++;
        }
      }
      h = Math.max(error <= 1 && step < h / 2 ? h : 0, step * Marching.growth(error, 5, 5));
    }
    return march.solution();
  }

  /** Writes y + h times the weighted stages, and returns the sum of the weights. */
  private static double combine(
      double[] y, double h, double[] weights, double[][] k, double[] out) {
    double total = 0;
    System.arraycopy(y, 0, out, 0, y.length);
    for (int s = 0; s < weights.length; s++) {
      total += weights[s];
      for (int i = 0; i < out.length; i++) {
        out[i] += h * weights[s] * k[s][i];
      }
    }
    return total;
  }
}
