package org.aleator.numerics.sums;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.osgi.service.component.annotations.Component;

/** Adds neighbours, then neighbouring sums, and so on. */
@Component
@Algorithm(
    name = "pairwise",
    summary = "Adds in a balanced tree",
    advice = "The error grows as log n",
    literature = "Linz (1970)")
public final class PairwiseSum implements Summation {
  @Override
  public Sum sum(double[] x, Run run) {
    double[] sums = Arrays.copyOf(x, Math.max(1, x.length));
    double error = 0;
    for (int gap = 1; gap < sums.length; gap *= 2) {
      for (int i = 0; i + gap < sums.length; i += 2 * gap) {
        sums[i] += sums[i + gap];
        error += RecursiveSum.ROUNDOFF * Math.abs(sums[i]);
      }
    }
    return new Sum(sums[0], error);
  }
}
