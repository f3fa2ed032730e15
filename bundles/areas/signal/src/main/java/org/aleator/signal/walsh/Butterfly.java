package org.aleator.signal.walsh;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.signal.WalshTransform;
import org.osgi.service.component.annotations.Component;

/** Replaces pairs by their sum and difference, at distances 1, 2, 4 and so on. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "butterfly",
    summary = "Sums and differences in place",
    literature = "Fino and Algazi (1976)")
public final class Butterfly implements WalshTransform {
  @Override
  public double[] transform(double[] x, Run run) {
    int n = PowerOfTwo.powerOfTwo(x);
    double[] y = x.clone();
    for (int half = 1; half < n; half *= 2) {
      run.checkpoint();
      for (int start = 0; start < n; start += 2 * half) {
        for (int i = start; i < start + half; i++) {
          double other = y[i + half];
          y[i + half] = y[i] - other;
          y[i] += other;
        }
      }
    }
    return y;
  }
}
