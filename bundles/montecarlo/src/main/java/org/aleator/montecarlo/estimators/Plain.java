package org.aleator.montecarlo.estimators;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/** The average of independent values. */
@Component
@Algorithm(
    name = "plain",
    summary = "The average of independent draws",
    advice = "Always valid when the variance is finite")
public final class Plain implements MeanEstimator {
  private static final int BLOCK = 1 << 16;
  private static final int CHUNK = 1 << 10;
  private static final double NORMAL_975 = 1.959963984540054;

  @Override
  public MeanEstimate estimate(Simulation simulation, long n, Run run) {
    if (n < 2) {
      throw new InputException("A mean with an error needs at least 2 evaluations, not " + n + ".");
    }
    Moments[] total = {Moments.NONE};
    run.replicate(
        (n - 1) / BLOCK + 1,
        (block, own) ->
            simulate(simulation, (int) Math.min(BLOCK, n - block * BLOCK), own).toArray(),
        part -> total[0] = total[0].plus(Moments.fromArray(part)));
    Moments all = total[0];
    double se = Math.sqrt(all.variance() / n);
    if (all.count() < n || !Double.isFinite(se)) {
      String reason =
          all.count() < n
              ? (n - (long) all.count())
                  + " of "
                  + n
                  + " values are NaN or infinite, so the mean is undefined."
              : "The values are too large for their variance to be computed.";
      return new MeanEstimate(null, null, null, n, Verdict.undefined(reason));
    }
    if (se == 0) {
      run.warn(
          "All "
              + n
              + " values are equal, so the standard error of 0 says little: any other value has a chance under "
              + (float) (3.0 / n)
              + " (95% bound).");
    }
    return new MeanEstimate(
        all.mean(),
        se,
        new Interval(all.mean() - NORMAL_975 * se, all.mean() + NORMAL_975 * se),
        n,
        Verdict.OK);
  }

  /** The moments of the finite values. */
  private static Moments simulate(Simulation simulation, int count, Run run) {
    double[] values = new double[CHUNK];
    Moments moments = Moments.NONE;
    for (int done = 0; done < count; done += CHUNK) {
      run.checkpoint();
      int size = Math.min(CHUNK, count - done);
      simulation.simulate(run.stream(), values, size);
      Moments chunk = Moments.of(values, size);
      if (!Double.isFinite(chunk.mean())) {
        double[] finite = Arrays.stream(values, 0, size).filter(Double::isFinite).toArray();
        chunk = Moments.of(finite, finite.length);
      }
      moments = moments.plus(chunk);
    }
    return moments;
  }
}
