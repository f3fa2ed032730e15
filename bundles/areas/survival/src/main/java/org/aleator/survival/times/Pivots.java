package org.aleator.survival.times;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.NumericalLayer;

/** Finds the rank of a small variance matrix. */
public final class Pivots {
  private Pivots() {}

  /**
   * The variables, in order, that keep more than rounding, and more than a floor, once the earlier
   * ones are known.
   */
  public static int[] independent(Matrix variance, double floor) {
    int p = variance.rows();
    double[] a = variance.values().clone();
    IntStream.Builder kept = IntStream.builder();
    for (int k = 0; k < p; k++) {
      if (a[k * p + k] > Math.max(floor, 1e-11 * variance.get(k, k))) {
        kept.add(k);
        for (int i = k + 1; i < p; i++) {
          for (int j = k + 1; j < p; j++) {
            a[i * p + j] -= a[i * p + k] * a[k * p + j] / a[k * p + k];
          }
        }
      }
    }
    return kept.build().toArray();
  }

  /** u' inverse(V) u over these variables; NaN if they are not independent. */
  public static double quadraticForm(Matrix variance, double[] u, int[] kept, Run run) {
    double[] part = Arrays.stream(kept).mapToDouble(j -> u[j]).toArray();
    return run.use(NumericalLayer.class)
        .information(
            Matrix.tabulate(kept.length, kept.length, (i, j) -> variance.get(kept[i], kept[j])))
        .map(factor -> factor.solve(part))
        .map(solved -> IntStream.range(0, part.length).mapToDouble(j -> part[j] * solved[j]).sum())
        .orElse(Double.NaN);
  }
}
