package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** The sum of squares less the squared sum over n. */
@Component
@Algorithm(
    name = "one-pass",
    summary = "The textbook formula from sums of powers",
    caution =
        "It cancels when the mean is large beside the spread, and can even give a negative variance.")
public final class OnePass implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    return PowerSums.about(x, 0).corrected();
  }
}
