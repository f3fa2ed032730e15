package org.aleator.bootstrap.lengths;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BlockLength;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the length with which stretches of m rows best reproduce the whole series' variance, scales
 * it by the cube root of n / m, and repeats.
 */
@Component
@Algorithm(
    name = "subsampling",
    summary = "The length that does best on short stretches, scaled up",
    advice = "Assumes little; noisy",
    literature = "Hall, Horowitz and Jing (1995)")
public record Subsampling(
    @Option(value = "The rows in a stretch; by default 4 times the root of their number", min = 4)
        Optional<Integer> subsample)
    implements BlockLength {
  private static final int ROUNDS = 10;

  /** With the default stretch. */
  public Subsampling() {
    this(Optional.empty());
  }

  @Override
  public double choose(double[] series, Run run) {
    double[] x = BlockMeans.standardised(series);
    int n = x.length;
    int m = subsample.orElse((int) Math.min(n / 2.0, 4 * Math.sqrt(n)));
    if (m >= n) {
      throw new InputException("--subsample must be less than the series' " + n + " rows.");
    }
    int longest = (int) BlockMeans.bounded(m, m);
    Moments[] byLength = new Moments[longest + 1];
    for (int l = 1; l <= longest; l++) {
      run.checkpoint();
      BlockMeans means = new BlockMeans(x, l);
      int blocks = m - l + 1;
      byLength[l] =
          Moments.of(
              IntStream.rangeClosed(0, n - m)
                  .mapToDouble(from -> means.within(from, from + blocks))
                  .toArray(),
              n - m + 1);
    }
    double length = StrictMath.cbrt(n);
    for (int round = 0; round < ROUNDS; round++) {
      double whole = new BlockMeans(x, (int) Math.round(length)).variance();
      int best =
          IntStream.rangeClosed(1, longest)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      l -> byLength[l].variance() + Math.pow(byLength[l].mean() - whole, 2)))
              .orElseThrow();
      length = BlockMeans.bounded(best * StrictMath.cbrt(n / (double) m), n);
    }
    return length;
  }
}
