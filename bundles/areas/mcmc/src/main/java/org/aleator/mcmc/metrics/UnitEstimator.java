package org.aleator.mcmc.metrics;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.osgi.service.component.annotations.Component;

/** Learns nothing. */
@Component
@Algorithm(
    name = "unit",
    summary = "The identity, whatever the draws",
    advice = "For study, or with a fixed step size")
public final class UnitEstimator implements MetricEstimator {
  @Override
  public Optional<Metric> estimate(
      List<double[]> points, Optional<List<double[]>> gradients, Run run) {
    return Optional.of(Metric.unit(points.get(0).length));
  }
}
