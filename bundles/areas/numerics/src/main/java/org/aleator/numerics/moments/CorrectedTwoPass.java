package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** Deviations from the mean, less the square of their sum, which is that mean's rounding error. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "corrected-two-pass",
    summary = "Deviations from the mean, corrected for its rounding",
    advice = "The most accurate",
    literature = "Chan, Golub and LeVeque (1983)")
public final class CorrectedTwoPass implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    return PowerSums.about(x, PowerSums.mean(x)).corrected();
  }
}
