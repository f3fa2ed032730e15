package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** One pass, about a shift that moves to the running mean whenever the shifted sum grows. */
@Component
@Algorithm(
    name = "adaptive",
    summary = "One pass, with a shift that follows the mean",
    advice = "For data that drift")
public final class AdaptiveMoments implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    PowerSums sums = new PowerSums(x, x.length == 0 ? 0 : x[0]);
    for (double value : x) {
      sums.add(value);
      if (sums.hasDrifted()) {
        sums.recentre();
      }
    }
    return sums.corrected();
  }
}
