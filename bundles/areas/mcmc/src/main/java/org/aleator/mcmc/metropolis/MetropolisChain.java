package org.aleator.mcmc.metropolis;

import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/** The one accept-or-reject loop. A subclass makes the candidate. */
abstract class MetropolisChain implements Chain {
  final int n;
  double acceptance;

  private final MultivariateFunction density;
  private final double[] x;
  private final double[] candidate;
  private double logDensity;

  MetropolisChain(TargetDensity target, double[] start) {
    this.n = start.length;
    this.density = target.logDensity();
    this.x = new double[n];
    this.candidate = new double[n];
    moveTo(start);
  }

  /**
   * Changes the copy of the current point into a candidate, and returns log q(current | it) - log
   * q(it | current).
   */
  abstract double propose(double[] current, double[] copy, RandomStream stream);

  @Override
  public final void step(Run run) {
    System.arraycopy(x, 0, candidate, 0, n);
    double correction = propose(x, candidate, run.stream());
    double there = density.value(candidate);
    double ratio = Math.exp(there - logDensity + correction);
    acceptance = Double.isFinite(there) && !Double.isNaN(ratio) ? Math.min(1, ratio) : 0;
    if (run.stream().uniform() < acceptance) {
      System.arraycopy(candidate, 0, x, 0, n);
      logDensity = there;
    }
  }

  @Override
  public final double[] position() {
    return x;
  }

  @Override
  public final double logDensity() {
    return logDensity;
  }

  @Override
  public final void moveTo(double[] point) {
    System.arraycopy(point, 0, x, 0, n);
    logDensity = density.value(x);
  }

  @Override
  public final List<String> statisticNames() {
    return List.of("accept_stat__");
  }

  @Override
  public final void statistics(double[] out) {
    out[0] = acceptance;
  }
}
