package org.aleator.filtering.resampling;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.osgi.service.component.annotations.Component;

/** Independent picks, in linear time: sums of exponentials give uniform points already sorted. */
@Component
@Algorithm(
    name = "multinomial",
    summary = "Independent picks",
    advice = "The simplest to analyse, and the noisiest",
    literature = "Gordon, Salmond and Smith (1993)")
public final class MultinomialResampler implements Resampler {
  @Override
  public int[] resample(double[] weights, int count, RandomStream stream, Run run) {
    double[] sums = new double[count + 1];
    stream.uniforms(sums, count + 1);
    Elementary.log(sums, 0, sums, 0, count + 1);
    for (int k = 1; k <= count; k++) {
      sums[k] += sums[k - 1];
    }
    return CumulativeWeights.climb(
        weights, Arrays.stream(sums, 0, count).map(sum -> sum / sums[count]).toArray());
  }
}
