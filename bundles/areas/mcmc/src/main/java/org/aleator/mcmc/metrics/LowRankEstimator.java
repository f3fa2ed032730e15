package org.aleator.mcmc.metrics;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Metric;
import org.aleator.api.mcmc.MetricEstimator;
import org.osgi.service.component.annotations.Component;

/** The diagonal metric, stretched along the directions in which it fits worst. */
@Component
@Algorithm(
    name = "low-rank",
    summary = "A diagonal metric with a few stretched directions, by least Fisher divergence",
    advice = "For correlated parameters, however many; it needs gradients",
    literature = "Seyboldt, Carlson and Carpenter's nutpie")
public record LowRankEstimator(
    @Option(value = "The most directions that the metric stretches", min = 1, max = 1000)
        int maxRank,
    @Option(
            value =
                "The factor by which a direction's variance must differ from the rest to be stretched",
            min = 1)
        double cutoff)
    implements MetricEstimator {
  /** With the defaults. */
  public LowRankEstimator() {
    this(64, 2);
  }

  @Override
  public Optional<Metric> estimate(
      List<double[]> points, Optional<List<double[]>> gradients, Run run) {
    List<double[]> slopes =
        gradients.orElseThrow(
            () ->
                new InputException(
                    "--metric low-rank learns from gradients, and this kernel has none. Use --metric dense, or a kernel such as nuts."));
    double[] scales = DiagonalEstimator.scales(points, gradients);
    if (Metric.diagonal(scales).isEmpty()) {
      return Optional.empty();
    }
    FisherDivergence divergence = new FisherDivergence(points, slopes, scales);
    return divergence.metric(divergence.axes(maxRank, run), cutoff, scales);
  }
}
