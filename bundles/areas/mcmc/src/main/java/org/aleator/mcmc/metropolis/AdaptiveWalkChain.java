package org.aleator.mcmc.metropolis;

import org.aleator.api.Run;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.mcmc.tuning.RunningCovariance;

/**
 * A walk whose warm-up keeps the covariance of its own past, in which later points weigh more so
 * that the way in from the start fades. A Robbins-Monro recursion sets the scale.
 */
class AdaptiveWalkChain extends RandomWalkChain {
  final RunningCovariance past;

  AdaptiveWalkChain(TargetDensity target, double[] start) {
    super(target, start);
    past = new RunningCovariance(n, true);
  }

  @Override
  public void warmUp(int iteration, int length, Run run) {
    step(run);
    double count = iteration + 1.0;
    past.add(position(), count * count);
    stepSize *= Math.exp((acceptance - (0.234 + 0.2 / n)) * 2 / Math.sqrt(count));
    if (iteration >= 50 + 10 * n && iteration % n == 0) {
      metric = past.metric().orElse(metric);
    }
  }
}
