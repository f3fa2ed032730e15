package org.aleator.mcmc.metropolis;

import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.mcmc.TunableChain;
import org.aleator.api.rng.RandomStream;

/** Normal steps from the current point. */
class RandomWalkChain extends MetropolisChain implements TunableChain {
  final double[] noise;
  double stepSize;
  Metric metric;

  RandomWalkChain(TargetDensity target, double[] start) {
    super(target, start);
    noise = new double[n];
    metric = Metric.unit(n);
    stepSize = bestStepSize();
  }

  /** For a normal target whose covariance is the metric; Gelman, Roberts and Gilks (1996). */
  final double bestStepSize() {
    return 2.38 / Math.sqrt(n);
  }

  @Override
  double propose(double[] current, double[] copy, RandomStream stream) {
    stream.normals(noise, n);
    metric.addProduct(stepSize, noise, copy);
    return 0;
  }

  @Override
  public final void tune(double size, Metric given) {
    stepSize = size;
    metric = given;
  }

  @Override
  public final double acceptance() {
    return acceptance;
  }

  @Override
  public final double guessStepSize(double from, Metric given, Run run) {
    return bestStepSize();
  }
}
