package org.aleator.filtering.resampling;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.filtering.Resampler;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** One uniform point in each of as many equal strata. */
@Component
@Algorithm(
    name = "stratified",
    summary = "One random point in each equal stratum",
    advice = "Never noisier than multinomial",
    literature = "Kitagawa (1996)")
public final class StratifiedResampler implements Resampler {
  @Override
  public int[] resample(double[] weights, int count, RandomStream stream, Run run) {
    double[] points = new double[count];
    stream.uniforms(points, count);
    Arrays.setAll(points, k -> (k + points[k]) / count);
    return CumulativeWeights.climb(weights, points);
  }
}
