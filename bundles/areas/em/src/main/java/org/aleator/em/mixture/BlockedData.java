package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Moments;

/** Data cut into blocks that fit the cache; a block holds an array for each column. */
public record BlockedData(double[][] columns, List<double[][]> blocks)
    implements ComponentLaw.Sample {
  static final int BLOCK = 512;

  /** From whole columns. */
  public static BlockedData of(double[]... columns) {
    int n = columns[0].length;
    return new BlockedData(
        columns,
        IntStream.range(0, (n + BLOCK - 1) / BLOCK)
            .mapToObj(
                b ->
                    Arrays.stream(columns)
                        .map(c -> Arrays.copyOfRange(c, b * BLOCK, Math.min(n, (b + 1) * BLOCK)))
                        .toArray(double[][]::new))
            .toList());
  }

  /** The number of rows. */
  public int size() {
    return columns[0].length;
  }

  /** A row. */
  public double[] row(int i) {
    return Arrays.stream(columns).mapToDouble(c -> c[i]).toArray();
  }

  /** The number of distinct rows, counted up to a limit. */
  public int distinct(int limit) {
    return (int)
        IntStream.range(0, size())
            .mapToObj(i -> Arrays.stream(row(i)).map(v -> v + 0.0).boxed().toList())
            .distinct()
            .limit(limit)
            .count();
  }

  /** As many rows again, drawn with replacement. */
  public BlockedData resample(RandomStream stream) {
    int[] picks = new int[size()];
    stream.indices(picks, picks.length, picks.length);
    return of(
        Arrays.stream(columns)
            .map(c -> Arrays.stream(picks).mapToDouble(i -> c[i]).toArray())
            .toArray(double[][]::new));
  }

  /**
   * Each row's nearest of k seeds, chosen by k-means++ (Arthur and Vassilvitskii 2007) on columns
   * of equal spread.
   */
  @Override
  public int[] seeded(int k, RandomStream stream) {
    int n = size();
    double[] precisions =
        Arrays.stream(columns)
            .mapToDouble(c -> 1 / Math.max(1e-300, Moments.of(c, n).squares()))
            .toArray();
    int[] labels = new int[n];
    double[] nearest = new double[n];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int j = 0; j < k; j++) {
      double[] seed = row(j == 0 ? stream.index(n) : ProbabilityVectors.draw(nearest, stream));
      for (int i = 0; i < n; i++) {
        double distance = 0;
        for (int a = 0; a < seed.length; a++) {
          distance += (columns[a][i] - seed[a]) * (columns[a][i] - seed[a]) * precisions[a];
        }
        if (distance < nearest[i]) {
          nearest[i] = distance;
          labels[i] = j;
        }
      }
    }
    return labels;
  }
}
