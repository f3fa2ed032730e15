package org.aleator.montecarlo.estimators;

import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.rng.PointSet;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/**
 * Takes the random numbers from a scrambled point set, and the error from independent scramblings.
 */
@Component
@Algorithm(
    name = "rqmc",
    summary = "Scrambled quasi-random points, replicated for the error",
    advice = "For a smooth function of few important variables; best when --n is a power of 2",
    literature = "Owen (1997)")
public record RqmcEstimator(
    @Option(value = "The number of independent scramblings", min = 2) int replicates)
    implements MeanEstimator, VarianceReduction {
  /** With 16 scramblings. */
  public RqmcEstimator() {
    this(16);
  }

  /**
   * Linear scrambling has the same variance, but errors too far from normal for a few replicates to
   * measure.
   */
  @Override
  public void apply(SamplingDesign design, Run run) {
    design.spread(run.use(PointSet.class, Arguments.of("scrambling", "owen")), replicates);
  }
}
