package org.aleator.filtering.resampling;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** Evenly spaced points with one random offset. */
@Component
@Algorithm(
    name = "systematic",
    summary = "Evenly spaced points with one random offset",
    advice = "The quickest, and usually the least noisy",
    literature = "Kitagawa (1996)")
public final class Systematic implements Resampler {
  @Override
  public int[] resample(double[] weights, int count, RandomStream stream, Run run) {
    double scale = count / Ladder.total(weights);
    int[] picked = new int[count];
    double sum = stream.uniform();
    // Marking where each particle's copies begin, and then filling in, has no branch to mispredict.
    for (int i = 0, last = Ladder.last(weights); i <= last && sum < count; i++) {
      picked[(int) sum] = i;
      sum += weights[i] * scale;
    }
    int current = 0;
    for (int k = 0; k < count; k++) {
      current += Math.max(0, picked[k] - current);
      picked[k] = current;
    }
    return picked;
  }
}
