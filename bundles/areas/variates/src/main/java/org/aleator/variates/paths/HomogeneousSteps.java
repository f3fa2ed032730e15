package org.aleator.variates.paths;

import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.PathProcess;

/** A process whose steps are all taken by one rule. */
record HomogeneousSteps(double interval, double[] initial, Rule rule, double volatility)
    implements PathProcess.Stepper {
  /** Moves the paths on by one step. */
  @FunctionalInterface
  interface Rule {
    void advance(int step, double[][] state, int count, RandomStream stream);
  }

  /** Of a process that is seen only at its steps. */
  HomogeneousSteps(double interval, double[] initial, Rule rule) {
    this(interval, initial, rule, 0);
  }

  static double[] normals(RandomStream stream, int count) {
    double[] z = new double[count];
    stream.normals(z, count);
    return z;
  }

  @Override
  public double[] start() {
    return initial.clone();
  }

  @Override
  public void advance(int step, double[][] state, int count, RandomStream stream) {
    rule.advance(step, state, count, stream);
  }

  /**
   * Between two of its points a Brownian path is a bridge, whose maximum m has the tail exp(-2 (m -
   * from)(m - to) / variance).
   */
  @Override
  public double maximum(double from, double to, RandomStream stream) {
    if (volatility == 0) {
      return Math.max(from, to);
    }
    return (from
            + to
            + Math.sqrt(
                (to - from) * (to - from)
                    - 2 * volatility * volatility * interval * Math.log(stream.uniform())))
        / 2;
  }
}
