package org.aleator.data.correlation;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.CorrelationCoefficient;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The product-moment correlation. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "pearson", summary = "How close the points lie to a line")
public final class Pearson implements CorrelationCoefficient {
  @Override
  public double of(double[] x, double[] y, Run run) {
    double[] a = standardized(x);
    double[] b = standardized(y);
    int n = a.length;
    double r =
        Vectors.dot(a, 0, b, 0, n)
            / Math.sqrt(Vectors.dot(a, 0, a, 0, n) * Vectors.dot(b, 0, b, 0, n));
    return Math.max(-1, Math.min(1, r));
  }

  /** Scaled by a power of two, so that no square overflows, and centred twice, for a far origin. */
  private static double[] standardized(double[] x) {
    int exponent = Math.getExponent(Arrays.stream(x).map(Math::abs).max().orElse(1));
    double[] z = Arrays.stream(x).map(value -> Math.scalb(value, -exponent)).toArray();
    for (int pass = 0; pass < 2; pass++) {
      double mean = Moments.mean(z, z.length);
      Arrays.setAll(z, i -> z[i] - mean);
    }
    return z;
  }
}
