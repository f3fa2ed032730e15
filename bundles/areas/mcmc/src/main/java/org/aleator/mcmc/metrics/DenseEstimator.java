package org.aleator.mcmc.metrics;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.osgi.service.component.annotations.Component;

/** The covariance of the draws. */
@Component
@Algorithm(
    name = "dense",
    summary = "The covariance of the draws, shrunk a little towards its diagonal",
    advice = "For a few correlated parameters, above all without gradients")
public final class DenseEstimator implements MetricEstimator {
  /** Until a window has this many points, their gradients tell more than their covariance does. */
  private static final int FEWEST = 40;

  @Override
  public Optional<Metric> estimate(
      List<double[]> points, Optional<List<double[]>> gradients, Run run) {
    return gradients.isPresent() && points.size() < FEWEST
        ? Metric.diagonal(DiagonalEstimator.scales(points, gradients))
        : RunningCovariance.of(points, true).metric().map(Metric.class::cast);
  }
}
