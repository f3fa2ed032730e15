package org.aleator.numerics.sums;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.osgi.service.component.annotations.Component;

/** From left to right. */
@Component
@Algorithm(name = "plain", summary = "Adds from left to right")
public final class RecursiveSum implements Summation {
  static final double ROUNDOFF = 0x1p-53;

  @Override
  public Sum sum(double[] x, Run run) {
    double sum = x.length == 0 ? 0 : x[0];
    double error = 0;
    for (int i = 1; i < x.length; i++) {
      sum += x[i];
      error += ROUNDOFF * Math.abs(sum);
    }
    return new Sum(sum, error);
  }
}
