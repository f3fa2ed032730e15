package org.aleator.filtering.resampling;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Evenly spaced points with one random offset. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "systematic",
    summary = "Evenly spaced points with one random offset",
    advice = "The quickest, and usually the least noisy",
    literature = "Kitagawa (1996)")
public final class SystematicResampler implements Resampler {
  /** The weights of one task. */
  private static final int BLOCK = 4096;

  @Override
  public int[] resample(double[] weights, int count, RandomStream stream, Run run) {
    int blocks = (weights.length + BLOCK - 1) / BLOCK;
    double[] masses = new double[blocks];
    run.parallel(
        blocks,
        b ->
            masses[b] =
                Vectors.sum(weights, b * BLOCK, Math.min(BLOCK, weights.length - b * BLOCK)));
    double scale = count / CumulativeWeights.total(masses);
    int last = CumulativeWeights.last(masses);
    double[] starts = new double[last + 2];
    starts[0] = stream.uniform();
    for (int b = 0; b <= last; b++) {
      starts[b + 1] = b == last ? count : Math.min(count, starts[b] + masses[b] * scale);
    }
    int[] picked = new int[count];
    run.parallel(
        last + 1, b -> pick(weights, b * BLOCK, scale, starts[b], (int) starts[b + 1], picked));
    return picked;
  }

  /**
   * Fills the places that fall to one block. Marking where each particle's copies begin, and then
   * filling in, has no branch to mispredict.
   */
  private static void pick(
      double[] weights, int first, double scale, double start, int end, int[] picked) {
    int last = Math.min(weights.length - first, BLOCK) + first - 1;
    while (last > first && weights[last] == 0) {
      last--;
    }
    double sum = start;
    for (int i = first; i <= last && sum < end; i++) {
      picked[(int) sum] = i;
      sum += weights[i] * scale;
    }
    int current = first;
    for (int k = (int) start; k < end; k++) {
      current += Math.max(0, picked[k] - current);
      picked[k] = current;
    }
  }
}
