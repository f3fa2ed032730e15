package org.aleator.mcmc.metropolis;

import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.mcmc.metrics.CholeskyMetric;
import org.aleator.mcmc.metrics.RunningCovariance;

/**
 * A walk whose warm-up keeps the covariance of its own past, in which later points weigh more so
 * that the way in from the start fades. A Robbins-Monro recursion sets the scale.
 */
class AdaptiveWalkChain extends RandomWalkChain {
  final RunningCovariance past;
  CholeskyMetric covariance;

  AdaptiveWalkChain(TargetDensity target, double[] start) {
    super(target, start);
    past = new RunningCovariance(n, true);
    covariance = CholeskyMetric.unit(n);
  }

  @Override
  public void warmUp(int iteration, int length, Run run) {
    step(run);
    double count = iteration + 1.0;
    past.add(position(), count * count);
    stepSize *= Math.exp((acceptance - (0.234 + 0.2 / n)) * 2 / Math.sqrt(count));
    if (iteration >= 50 + 10 * n && iteration % n == 0) {
      covariance = past.metric().orElse(covariance);
      metric = covariance;
    }
  }
}
