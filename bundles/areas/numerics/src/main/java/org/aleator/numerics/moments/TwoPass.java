package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** The definition: the mean, and then the deviations from it. */
@Component
@Algorithm(name = "two-pass", summary = "The mean, then the deviations from it")
public final class TwoPass implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    return PowerSums.about(x, PowerSums.mean(x)).uncorrected();
  }
}
