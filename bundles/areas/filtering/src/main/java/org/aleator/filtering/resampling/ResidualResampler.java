package org.aleator.filtering.resampling;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** The whole part of each expected count for certain, and the rest at random. */
@Component
@Algorithm(
    name = "residual",
    summary = "The whole part of each expected count, and the rest at random",
    advice = "Never noisier than multinomial",
    literature = "Liu and Chen (1998)")
public final class ResidualResampler implements Resampler {
  @Override
  public int[] resample(double[] weights, int count, RandomStream stream, Run run) {
    double scale = count / CumulativeWeights.total(weights);
    int[] picked = new int[count];
    double[] rest = new double[weights.length];
    int filled = 0;
    for (int i = 0; i < weights.length; i++) {
      int copies = Math.min(count - filled, (int) (weights[i] * scale));
      Arrays.fill(picked, filled, filled + copies, i);
      filled += copies;
      rest[i] = weights[i] * scale - copies;
    }
    if (filled < count) {
      System.arraycopy(
          new MultinomialResampler().resample(rest, count - filled, stream, run),
          0,
          picked,
          filled,
          count - filled);
    }
    return picked;
  }
}
