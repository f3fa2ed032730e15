package org.aleator.mcmc.metrics;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.osgi.service.component.annotations.Component;

/**
 * Chooses between the diagonal and the low-rank metric, a direction at a time. One part of the
 * window proposes the directions and the other measures them, so a direction that only fits noise
 * is not stretched.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "auto",
    summary = "Diagonal, with those low-rank directions that later draws bear out",
    advice = "The first choice; without gradients it is diagonal")
public final class AutomaticEstimator implements MetricEstimator {
  private static final int FEWEST = 8;

  /**
   * Each direction costs a leapfrog four passes over the coordinates, so it must do more where
   * those are many.
   */
  private static final int FEW_COORDINATES = 32;

  @Override
  public Optional<Metric> estimate(
      List<double[]> points, Optional<List<double[]>> gradients, Run run) {
    double[] scales = DiagonalEstimator.scales(points, gradients);
    Optional<Metric> diagonal = Metric.diagonal(scales);
    int count = points.size();
    if (diagonal.isEmpty() || gradients.isEmpty() || scales.length == 1 || count < FEWEST) {
      return diagonal;
    }
    int split = count * 3 / 5;
    List<double[]> axes =
        new FisherDivergence(points.subList(0, split), gradients.get().subList(0, split), scales)
            .axes(scales.length <= 2 * FEW_COORDINATES ? scales.length : FEW_COORDINATES, run);
    double noise = Math.exp(2 / Math.sqrt(count - split));
    return new FisherDivergence(
            points.subList(split, count), gradients.get().subList(split, count), scales)
        .metric(axes, noise * (scales.length <= FEW_COORDINATES ? 1.1 : 1.5), scales);
  }
}
