package org.aleator.montecarlo.estimators;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/** The average of independent values. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "plain",
    summary = "The average of independent draws",
    advice = "Always valid when the variance is finite")
public final class PlainMonteCarlo implements MeanEstimator, VarianceReduction {
  @Override
  public void apply(SamplingDesign design, Run run) {
    // A design is plain until another method adds to it.
  }
}
