package org.aleator.signal.walsh;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.WalshTransform;
import org.osgi.service.component.annotations.Component;

/**
 * The product with the Hadamard matrix, whose entry is -1 where row and column share an odd number
 * of bits.
 */
@Component
@Algorithm(
    name = "matrix",
    summary = "The product with the Hadamard matrix",
    advice = "For checking the others: its work is n squared",
    literature = "Sylvester (1867)")
public final class HadamardMatrix implements WalshTransform {
  @Override
  public double[] transform(double[] x, Run run) {
    double[] y = new double[PowerOfTwo.powerOfTwo(x)];
    for (int i = 0; i < y.length; i++) {
      run.checkpoint();
      for (int j = 0; j < y.length; j++) {
        y[i] += Integer.bitCount(i & j) % 2 == 0 ? x[j] : -x[j];
      }
    }
    return y;
  }
}
