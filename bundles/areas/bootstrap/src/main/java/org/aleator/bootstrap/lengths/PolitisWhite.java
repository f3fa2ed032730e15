package org.aleator.bootstrap.lengths;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Plugs flat-top estimates of the spectrum at 0, and of its bias term G, into the best length. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "politis-white",
    summary = "Plug-in rule from the autocorrelations",
    advice = "Quick and stable",
    literature = "Politis and White (2004); Patton, Politis and White (2009)")
public final class PolitisWhite implements BlockLength {
  @Override
  public double choose(double[] series, Run run) {
    double[] x = BlockMeans.standardised(series);
    int n = x.length;
    int quiet = (int) Math.max(5, Math.ceil(Math.sqrt(Math.log10(n))));
    int most = Math.min(n - 1, (int) Math.ceil(Math.sqrt(n)) + quiet);
    double noise = 2 * Math.sqrt(Math.log10(n) / n);
    int last = 0;
    for (int k = 1; k <= Math.min(most, last + quiet); k++) {
      run.checkpoint();
      last = Math.abs(correlation(x, k)) < noise ? last : k;
    }
    int window = Math.min(most, 2 * Math.max(1, last));
    double spectrum = 1;
    double g = 0;
    for (int k = 1; k <= window; k++) {
      double term = 2 * Math.min(1, 2 - 2.0 * k / window) * correlation(x, k);
      spectrum += term;
      g += k * term;
    }
    return BlockMeans.bounded(StrictMath.cbrt(1.5 * n * g * g / (spectrum * spectrum)), n);
  }

  private static double correlation(double[] x, int lag) {
    return Vectors.dot(x, 0, x, lag, x.length - lag) / (x.length - 1);
  }
}
