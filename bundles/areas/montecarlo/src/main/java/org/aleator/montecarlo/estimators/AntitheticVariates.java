package org.aleator.montecarlo.estimators;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.osgi.service.component.annotations.Component;

/** Averages each run with the one in which every U is 1 - U. */
@Component
@Algorithm(
    name = "antithetic",
    summary = "Runs in pairs, the second from the mirrored random numbers",
    advice = "For a monotone function; it doubles the variance of an even one",
    literature = "Hammersley and Morton (1956)")
public final class AntitheticVariates implements MeanEstimator, VarianceReduction {
  @Override
  public void apply(SamplingDesign design, Run run) {
    design.mirror();
  }
}
