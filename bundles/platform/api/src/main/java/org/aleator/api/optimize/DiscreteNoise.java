package org.aleator.api.optimize;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;

/**
 * The noise of a {@link DecisionProblem}.
 *
 * @param values its values
 * @param chances the probability of each
 */
public record DiscreteNoise(double[] values, double[] chances) {
  private static final int SLICES = 200;

  /** Values that are equally likely. */
  public static DiscreteNoise uniform(double... values) {
    return new DiscreteNoise(
        values.clone(), Arrays.stream(values).map(w -> 1.0 / values.length).toArray());
  }

  /**
   * A discrete law's values with their chances; or, with a warning, the medians of equal slices of
   * any other.
   */
  public static DiscreteNoise of(Distribution law, Run run) {
    double first = law.quantile(1e-15);
    if (law.isDiscrete() && law.upperQuantile(1e-15) - first < 100_000) {
      double[] values =
          DoubleStream.iterate(first, w -> w + 1)
              .limit((long) (law.upperQuantile(1e-15) - first) + 1)
              .toArray();
      return new DiscreteNoise(
          values, Arrays.stream(values).map(w -> Math.exp(law.logDensity(w))).toArray());
    }
    run.warn(
        "The noise is approximated by the medians of " + SLICES + " slices of equal probability.");
    return uniform(
        IntStream.range(0, SLICES).mapToDouble(k -> law.quantile((k + 0.5) / SLICES)).toArray());
  }
}
