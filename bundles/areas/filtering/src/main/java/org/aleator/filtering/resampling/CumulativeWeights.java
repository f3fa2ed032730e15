package org.aleator.filtering.resampling;

import org.aleator.api.InputException;
import org.aleator.kernels.Vectors;

/** The walk up the cumulative weights that resamplers share. */
final class CumulativeWeights {
  private CumulativeWeights() {}

  /** The sum of the weights, which must be positive and finite. */
  static double total(double[] weights) {
    double total = Vectors.sum(weights, 0, weights.length);
    if (!(total > 0 && Double.isFinite(total))) {
      throw new InputException("The weights must have a positive, finite sum, not " + total + ".");
    }
    return total;
  }

  /** The last position with any weight, which takes what rounding leaves over. */
  static int last(double[] weights) {
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    return last;
  }

  /** The position in whose share each of these rising points of (0, 1) falls. */
  static int[] climb(double[] weights, double[] points) {
    double total = total(weights);
    int last = last(weights);
    int[] picked = new int[points.length];
    int i = 0;
    double sum = weights[0];
    for (int k = 0; k < points.length; k++) {
      while (sum < points[k] * total && i < last) {
        sum += weights[++i];
      }
      picked[k] = i;
    }
    return picked;
  }
}
