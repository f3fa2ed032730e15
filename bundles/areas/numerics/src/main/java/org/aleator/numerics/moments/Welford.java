package org.aleator.numerics.moments;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.MomentMethod;
import org.aleator.api.numerics.SampleMoments;
import org.osgi.service.component.annotations.Component;

/** Updates the mean and the central sums with each value. */
@Component
@Algorithm(
    name = "welford",
    summary = "Updates the moments with each value",
    advice = "For a stream",
    literature = "Welford (1962); Pébay (2008)")
public final class Welford implements MomentMethod {
  @Override
  public SampleMoments of(double[] x, Run run) {
    double unit = new PowerSums(x, 0).unit();
    double mean = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int i = 0; i < x.length; i++) {
      double n = i + 1.0;
      double gap = x[i] / unit - mean;
      double step = gap / n;
      double gain = gap * step * i;
      mean += step;
      fourth += step * (step * (gain * (n * n - 3 * n + 3) + 6 * second) - 4 * third);
      third += step * (gain * (n - 2) - 3 * second);
      second += gain;
    }
    return PowerSums.moments(x.length, mean, second, third, fourth, unit);
  }
}
