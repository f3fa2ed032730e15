package org.aleator.signal.walsh;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.WalshTransform;
import org.osgi.service.component.annotations.Component;

/**
 * Repeats one pass: the sums of pairs go to the first half, and their differences to the second.
 */
@Component
@Algorithm(
    name = "constant-geometry",
    summary = "The same pass, log2 n times",
    literature = "Yates (1937); Good (1958)")
public final class ConstantGeometry implements WalshTransform {
  @Override
  public double[] transform(double[] x, Run run) {
    int n = PowerOfTwo.powerOfTwo(x);
    double[] y = x.clone();
    for (int done = 1; done < n; done *= 2) {
      run.checkpoint();
      double[] next = new double[n];
      for (int i = 0; i < n / 2; i++) {
        next[i] = y[2 * i] + y[2 * i + 1];
        next[n / 2 + i] = y[2 * i] - y[2 * i + 1];
      }
      y = next;
    }
    return y;
  }
}
