package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** One pass, about the first value. */
@Component
@Algorithm(
    name = "provisional",
    summary = "One pass, shifted by the first value",
    advice = "Accurate unless the first value is an outlier")
public final class ProvisionalMean implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    return PowerSums.about(x, x.length == 0 ? 0 : x[0]).corrected();
  }
}
