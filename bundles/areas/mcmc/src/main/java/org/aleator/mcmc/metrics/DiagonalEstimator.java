package org.aleator.mcmc.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.osgi.service.component.annotations.Component;

/**
 * A scale for each coordinate. With gradients it minimises the Fisher divergence from the rescaled
 * law to a standard normal one: each variance is the geometric mean of that of the points and of
 * the inverse variance of the gradients. For independent normal coordinates that is exact from any
 * two points.
 */
@Component
@Algorithm(
    name = "diagonal",
    summary = "A scale for each coordinate, from the spreads of the draws and of their gradients",
    advice = "The cheapest leapfrog, for parameters that are nearly uncorrelated",
    literature = "Seyboldt, Carlson and Carpenter's nutpie")
public final class DiagonalEstimator implements MetricEstimator {
  @Override
  public Optional<Metric> estimate(
      List<double[]> points, Optional<List<double[]>> gradients, Run run) {
    return Metric.diagonal(scales(points, gradients));
  }

  /**
   * A coordinate whose derivative is constant, as under a uniform law, gets its standard deviation.
   */
  static double[] scales(List<double[]> points, Optional<List<double[]>> gradients) {
    double[] scales = RunningCovariance.of(points, false).deviations();
    if (gradients.isPresent()) {
      double[] slopes = RunningCovariance.of(gradients.get(), false).deviations();
      Arrays.setAll(
          scales,
          i ->
              slopes[i] > 0
                  ? Math.min(
                      Math.sqrt(scales[i] / slopes[i]),
                      FisherDivergence.reach(points.size()) * scales[i])
                  : scales[i]);
    }
    return scales;
  }
}
