package org.aleator.learning.density;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.learning.DensityEstimator;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** The share of the points within h, over 2h. */
@Component
@Algorithm(
    name = "naive",
    summary = "The box kernel",
    advice = "A histogram centred on each point",
    literature = "Rosenblatt (1956)")
public record NaiveDensity(
    @Option(value = "Half the width of the box; by default by Silverman's rule", above = 0)
        Optional<Double> bandwidth)
    implements DensityEstimator {
  public NaiveDensity() {
    this(Optional.empty());
  }

  @Override
  public Density estimate(Matrix sample, Run run) {
    KernelSum sum = KernelSum.of(sample.requireFinite());
    double[] h =
        bandwidth
            .map(sum::repeated)
            .orElseGet(
                () -> Arrays.stream(sum.ruleOfThumb(false)).map(sd -> sd * Math.sqrt(3)).toArray());
    return new Density(
        Map.of("bandwidth", h), point -> sum.at(point, h, u -> Math.abs(u) < 1 ? 0.5 : 0, 1));
  }
}
